namespace Conduit.Api;

/// <summary>What RealWorld asks of every answer: its shape of errors, its timestamps, and access for front ends on any origin.</summary>
[Module]
[Singleton<IErrorHandler, RealWorldErrors>]
public partial class ApiModule : IProvider<IServiceCollection>
{
    [Singleton]
    public ErrorMapping Conflicts() => ErrorMapping.For<DataConflictException>(409, "someone else changed this at the same time");

    [Singleton]
    public ErrorMapping Unstorable() => ErrorMapping.For<InvalidValueException>(422, "the text holds a character that can't be stored");

    // Any origin is safe here: the token travels in a header, and there are no cookies.
    public void Provide(IServiceCollection consumer) => consumer
        .AddCors(cors => cors.AddDefaultPolicy(policy => policy.AllowAnyOrigin().AllowAnyHeader().AllowAnyMethod()))
        .ConfigureHttpJsonOptions(json => json.SerializerOptions.Converters.Add(new TimestampConverter()));
}
