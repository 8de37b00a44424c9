using System.ComponentModel.DataAnnotations;
using System.Text.Json;

namespace Mortise.Web.Tests.Validation;

[Module]
[Scoped<IValidator<Signup>, FreeName>]
[Singleton<IValidator<Signup>, PoliteName>]
public partial class RulesModule;

[Container(typeof(RulesModule))]
public partial class RulesContainer;

public sealed class RulesServer() : Server(builder => builder.UseMortise<RulesContainer>());

[AttributeUsage(AttributeTargets.Parameter)]
public sealed class EvenAttribute : ValidationAttribute
{
    protected override ValidationResult IsValid(object value, ValidationContext validationContext) =>
        (int)value % 2 == 0 && validationContext.GetService<TimeProvider>() is not null ? null : new($"{validationContext.DisplayName} is odd.");
}

[Input]
public record Signup(
    [Required, MaxLength(5)] string Name,
    [EmailAddress, Display(Name = "E-mail address")] string? Email = null,
    [Range(1, 10)] decimal Rating = 5,
    [Range(typeof(decimal), "0.01", "9.99")] decimal? Fee = null,
    [Even] int Seats = 2,
    [MaxLength(2)] HashSet<string>? Tags = null,
    Period? Stay = null,
    string? Password = null,
    [property: Compare("Password")] string? Again = null);

public record Period(DateOnly From, DateOnly Until) : IValidatableObject
{
    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        Until < From ? [new("It ends before it starts.", [nameof(Until)])] : [];
}

[Input]
public class Counted
{
    [Required(ErrorMessage = "Say how many.")]
    public int UnitCount { get; set; }

    [MinLength(2)]
    public Optional<string> Note { get; set; }
}

[Input(Validate = false)]
public record Draft([Required, MaxLength(1)] string? Name, int? Size);

[Input]
public sealed class Percent(int value)
{
    public int Value { get; } = value is >= 0 and <= 100 ? value : throw new ArgumentOutOfRangeException(nameof(value));
}

public sealed class FreeName : IValidator<Signup>
{
    public async ValueTask ValidateAsync(Signup input, InputErrors errors, CancellationToken cancellationToken)
    {
        await Task.Yield();
        if (input.Name.Equals("root", StringComparison.Ordinal))
        {
            errors.Add(nameof(input.Name), "The name is taken.");
        }
    }
}

public sealed class PoliteName : IValidator<Signup>
{
    public ValueTask ValidateAsync(Signup input, InputErrors errors, CancellationToken cancellationToken)
    {
        if (input.Name == "root")
        {
            errors.Add(nameof(input.Name), "Choose a plainer name.");
        }

        return input.Name == "crash" ? throw new InvalidOperationException() : default;
    }
}

[Route("/rules")]
public class RuleController : Controller
{
    public void Post(Signup input)
    {
    }

    public int Index([Range(1, 100)] int limit = 20) => limit;

    [Post]
    public string Again(Signup input, InputErrors errors)
    {
        errors.Add(nameof(input.Seats), "Full.");
        return $"{input.Email} {string.Join(",", errors.Keys)} {errors["NAME"].Length} {errors["email"].Length} {errors == HttpContext.Features.Get<InputErrors>()}";
    }

    [Post]
    public Counted Count(Counted input) => input;

    [Post]
    public Draft Draft(Draft input) => input;

    [Post]
    public int Percent(Percent input, InputErrors errors) => input.Value + errors.Count;

    [Post]
    public string Maybe(Signup? input) => input?.Name ?? "none";
}

public class ValidationTests(RulesServer server) : IClassFixture<RulesServer>
{
    [Fact]
    public async Task A_valid_input_reaches_the_action() =>
        (await server.Form("/rules", "name=ann&email=&rating=10&fee=9.99&tags=a&tags=b&stay.from=2024-01-01&stay.until=2024-01-02&password=x&again=x")).Is(204);

    [Theory]
    [InlineData("name=+", "name", "The Name field is required.")]
    [InlineData("", "name", "The Name field is required.")]
    [InlineData("name=annabel", "name", "The field Name must be a string or array type with a maximum length of '5'.")]
    [InlineData("name=ann&email=ann", "email", "The E-mail address field is not a valid e-mail address.")]
    [InlineData("name=ann&rating=10.4", "rating", "The field Rating must be between 1 and 10.")]
    [InlineData("name=ann&rating=1e20", "rating", "The field Rating must be between 1 and 10.")]
    [InlineData("name=ann&fee=0", "fee", "The field Fee must be between 0.01 and 9.99.")]
    [InlineData("name=ann&seats=3", "seats", "Seats is odd.")]
    [InlineData("name=ann&tags=a&tags=b&tags=c", "tags", "The field Tags must be a string or array type with a maximum length of '2'.")]
    [InlineData("name=ann&stay.from=2024-01-02&stay.until=2024-01-01", "stay.until", "It ends before it starts.")]
    [InlineData("name=ann&stay.from=2024-01-02", "stay.until", "The Until field is required.")]
    [InlineData("name=ann&password=x&again=y", "again", "'Again' and 'Password' do not match.")]
    [InlineData("name=root", "name", "The name is taken. Choose a plainer name.")]
    public async Task Each_kind_of_rule_names_its_field(string form, string field, string messages) =>
        Assert.Equal(messages, (await server.Form("/rules", form)).Refuses(field));

    [Fact]
    public async Task Binding_errors_rules_and_validators_come_back_together() =>
        (await server.Json("/rules", """{"name":"root","email":"x","rating":"many","stay":{"from":"2024-01-02","until":"2024-01-01"}}"""))
            .Refuses("name", "email", "rating", "stay.until");

    [Fact]
    public async Task A_validator_that_fails_on_a_valid_input_is_the_servers_fault() => (await server.Form("/rules", "name=crash")).Is(500);

    [Fact]
    public async Task An_action_that_takes_the_errors_runs_with_what_could_be_read() =>
        Assert.Equal("a@b rating,name,seats 1 0 True", (await server.Form("/rules/again", "name=annabel&email=a@b&rating=x")).Ok());

    [Fact]
    public async Task Rules_apply_to_parameters() => (await server.Get("/rules?limit=101")).Refuses("limit");

    [Fact]
    public async Task Required_applies_to_a_number_and_other_rules_only_to_an_optional_that_was_sent()
    {
        Assert.Equal("Say how many.", (await server.Json("/rules/count", "{}")).Refuses("unitCount"));
        (await server.Json("/rules/count", """{"unitCount":0}""")).IsJson("""{"unitCount":0}""");
        (await server.Json("/rules/count", """{"unitCount":0,"note":"x"}""")).Refuses("note");
    }

    [Fact]
    public async Task An_input_that_is_not_validated_is_still_read_strictly()
    {
        (await server.Form("/rules/draft", "name=long")).IsJson("""{"name":"long","size":null}""");
        (await server.Form("/rules/draft", "size=1,5")).Refuses("size");
    }

    [Fact]
    public async Task A_constructor_that_refuses_its_values_gives_400() => (await server.Form("/rules/percent", "value=101")).Refuses("");

    [Fact]
    public async Task A_nullable_input_is_null_without_a_body_and_validated_with_one()
    {
        Assert.Equal("none", (await server.Send("POST", "/rules/maybe")).Ok());
        (await server.Json("/rules/maybe", "{}")).Refuses("name");
    }

    [Fact]
    public async Task Names_follow_the_apps_naming_policy()
    {
        await using var snake = await Server.StartAsync(builder =>
        {
            builder.UseMortise<RulesContainer>();
            builder.Services.ConfigureHttpJsonOptions(options => options.SerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower);
        });

        (await snake.Json("/rules/count", """{"unit_count":3}""")).IsJson("""{"unit_count":3}""");
        (await snake.Json("/rules/count", "{}")).Refuses("unit_count");
    }
}
