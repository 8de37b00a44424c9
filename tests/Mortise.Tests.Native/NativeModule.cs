using Mortise.Tests.Library;

namespace Mortise.Tests.Native;

[Container(typeof(MailModule), typeof(NativeModule))]
internal sealed partial class NativeContainer;

[Module]
[Transient<Numbers>]
internal sealed partial class NativeModule
{
    [Singleton]
    public Task<Size> Small() => Task.FromResult(new Size(7));

    [Singleton, Named("big")]
    public Size Big() => new(9);

    [Extend]
    public IStore<T> Count<T>(IStore<T> previous)
        where T : struct => new Counted<T>(previous.Clock);
}

internal readonly record struct Size(int Bytes);

internal sealed record Counted<T>(IClock Clock) : IStore<T>;

internal sealed record Numbers(IStore<Size> Store, Lazy<Size> Lazy, Func<Size> Make, IReadOnlyList<Size> All, IReadOnlyDictionary<string, Size> Named);

internal sealed record Letter([Named("port")] int Port, [Named("absent")] Basket? Basket)
{
    public required IClock Clock { get; init; }
}

internal sealed record Box<T>(T Item);

[Needs<MailModule>]
internal sealed record Job(IMailer Mailer);
