using System.Globalization;

namespace Sites.Tests.Views;

public class FormStateTests
{
    [Fact]
    public void Initial_values_are_written_as_inputs_and_the_binder_read_them()
    {
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = "," } };
        var form = new FormState(new DefaultHttpContext());
        object[] values = [46.53m, new DateOnly(2030, 1, 2), new DateTime(2030, 1, 2, 3, 4, 0), new TimeOnly(3, 4, 5, 60), DayOfWeek.Monday, true, null];

        Assert.Equal(["46.53", "2030-01-02", "2030-01-02T03:04:00", "03:04:05.06", "Monday", "true", ""], values.Select(value => form.Value("a", value)));
        Assert.Equal((true, true, null), (form.IsChecked("a", true), form.IsChosen("a", 1, true), form.Error("a")));
    }

    [Fact]
    public void What_was_posted_wins_and_an_absent_box_is_unticked()
    {
        var context = new DefaultHttpContext();
        context.Request.Form = new FormCollection(new() { ["price"] = "46,53", ["name"] = "", ["gift"] = new(["false", "true"]), ["tags[]"] = new(["1", "3"]) });
        var form = new FormState(context);

        Assert.Equal(("46,53", "", "kept"), (form.Value("price", 1m), form.Value("name", "old"), form.Value("other", "kept")));
        Assert.Equal((true, false), (form.IsChecked("gift"), form.IsChecked("wrap", initial: true)));
        Assert.Equal((true, false), (form.IsChosen("tags[]", 3), form.IsChosen("tags[]", 2, initial: true)));
    }
}
