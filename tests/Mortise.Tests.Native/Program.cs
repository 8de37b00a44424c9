using Microsoft.Extensions.DependencyInjection;
using Mortise;
using Mortise.Tests.Library;
using Mortise.Tests.Native;

var (passed, failed) = (0, 0);
await using var app = new NativeContainer(new MailModule("smtp.example.com"));
await app.StartAsync();
await using var scope = app.CreateScope();
await using var built = new ContainerBuilder().Load(new MailModule("host")).Value("port", 25).Transient<Letter>().Singleton(typeof(Box<>), typeof(Box<>)).Build();
await using var microsoft = new ServiceCollection().AddModules(new MailModule("host")).BuildServiceProvider();
await using var job = await Standalone.CreateAsync<Job>(new MailModule("host"));

Check("a module of another assembly runs", () => app.Get<IMailer>().Pings == 1);
Check("an open generic is closed over a value type", () => scope.Get<Numbers>().Store.Clock is not null);
Check("a generic extension applies to it", () => scope.Get<Numbers>().Store is Counted<Size>);
Check("wrappers of a value type are made", () => scope.Get<Numbers>() is { Lazy.Value.Bytes: 7, All: [{ Bytes: 7 }] } numbers && numbers.Named["big"].Bytes == 9 && numbers.Make().Bytes == 7);
Check("a form that only Get names is compiled", () => app.Get<IStore<Guid>>() is Counted<Guid>);
Check("a form that nothing names is closed at run time", () => app.GetService(typeof(IStore<Letter>)) is IStore<Letter> { Clock: not null } and not Counted<Letter>);
Check("the builder builds a class with a required member", () => built.Get<Letter>() is { Port: 25, Clock: not null, Basket: null });
Check("the builder closes a generic and wraps it", () => built.Get<Lazy<Box<Letter>>>().Value.Item.Port == 25);
Check("Create takes arguments", () => built.Create<Letter>(587).Port == 587);
Check("Standalone finds a class's modules", () => job.Instance.Mailer.Pings == 1);
Check("Microsoft's container runs a module", () => microsoft.GetRequiredService<IMailer>().ToString()!.StartsWith("retrying", StringComparison.Ordinal));
Check("a service is explained", () => app.Explain<IMailer>().Extensions.Count == 1 && app.Graph.ToMermaid().Contains("Numbers", StringComparison.Ordinal));

Console.WriteLine($"{passed} passed, {failed} failed");
return failed;

void Check(string name, Func<bool> holds)
{
    if (holds())
    {
        passed++;
        return;
    }

    failed++;
    Console.WriteLine($"Failed: {name}");
}
