using System.Collections.Concurrent;
using Microsoft.Extensions.Options;
using Mortise.Web.Tests.Json;

namespace Mortise.Web.Tests.Ecosystem;

/// <summary>Native AOT passes over a name that it doesn't find, so only these tests notice when the platform renames or adds an options class.</summary>
public class OptionFormTests
{
    private static readonly Type[] Named = [.. FormsOf("Mortise.HostOptionForms, Mortise"), .. FormsOf("Mortise.Web.WebOptionForms, Mortise.Web")];

    [Fact]
    public void Every_name_is_of_a_type() => Assert.All(Named, Assert.NotNull);

    [Fact]
    public async Task Named_options_are_exactly_those_that_a_slim_host_creates_up_to_its_first_answer()
    {
        var created = new ConcurrentBag<Type>();
        await using var server = await Server.StartAsync(builder =>
        {
            builder.Services.AddSingleton(created).AddSingleton(typeof(IPostConfigureOptions<>), typeof(Witness<>));
            builder.UseMortise<JsonContainer>();
        });

        Assert.NotEmpty(await server.Client.GetStringAsync("/json/own"));

        Assert.Equal(Names(Named.Select(form => form.GenericTypeArguments[0])), Names(created));
    }

    private static Type[] FormsOf(string list) => (Type[])Type.GetType(list, throwOnError: true).GetMethod("All").Invoke(null, null);

    private static string[] Names(IEnumerable<Type> types) => [.. types.Select(type => type.Name).Distinct().Order()];

    public sealed class Witness<T> : IPostConfigureOptions<T>
        where T : class
    {
        public Witness(ConcurrentBag<Type> created) => created.Add(typeof(T));

        public void PostConfigure(string name, T options)
        {
        }
    }
}
