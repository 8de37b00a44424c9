using Mortise.Tests.Library;

namespace Mortise.Tests.Plugin;

[Module]
public partial class BravoModule(string greeting = "bravo")
{
    [Singleton, Named("plugin")]
    public string Greeting() => greeting;
}

[Module]
[Singleton<IClock, PluginClock>]
public partial class AlphaModule
{
    [Singleton, Named("plugin")]
    public string Greeting() => "alpha";
}

public sealed class CharlieModule : IModule
{
    public void Provide(ContainerBuilder consumer) => consumer.Extend<string>("plugin", (_, previous) => previous + "!");
}

internal sealed class PluginClock : IClock
{
    public DateTimeOffset Now => DateTimeOffset.UnixEpoch;
}
