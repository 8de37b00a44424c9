using System.ComponentModel;
using Microsoft.AspNetCore.Http;
using Mortise.Web;

namespace Mortise.CompilerServices;

/// <summary>Finds the fields of one request for generated code, and gathers what is wrong with them.</summary>
/// <param name="controller">The controller that answers the request.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RequestBinder(Controller controller)
{
    private RequestBody? _body;
    private InputErrors? _errors;
    private List<Func<ValueTask>>? _validators;

    /// <summary>Whether the request has a body.</summary>
    public bool HasBody => _body?.Root is not null;

    internal HttpContext Context => controller.HttpContext;

    internal InputSettings Settings { get; } = InputSettings.Of(controller);

    internal InputErrors Errors => _errors ??= new(Settings.Json.PropertyNamingPolicy);

    internal bool HasErrors => _errors is { IsValid: false };

    internal bool HasForm => _body?.Form is not null;

    private Node QueryRoot => field ??= RequestTrees.OfQuery(Context.Request, Settings.Limits);

    /// <summary>A binder that has read the body. The body of a GET or HEAD is never read.</summary>
    public static async ValueTask<RequestBinder> WithBodyAsync(Controller controller)
    {
        var binder = new RequestBinder(controller);
        var method = binder.Context.Request.Method;
        binder._body = HttpMethods.IsGet(method) || HttpMethods.IsHead(method) ? null : await RequestBody.ReadAsync(binder.Context, binder.Settings);
        return binder;
    }

    /// <summary>The one value that an action takes, from the path. It allocates nothing unless the value is wrong.</summary>
    public static T OnlyPathValue<T>(Controller controller, string name)
        where T : IParsable<T>
    {
        if (controller.HttpContext.Request.RouteValues[name] is string text && Scalars.Parse(text, isNumber: false, out T quick) is null)
        {
            return quick;
        }

        var binder = new RequestBinder(controller);
        var value = binder.Path(new(name)).Value<T>();
        binder.ThrowIfInvalid();
        return value;
    }

    /// <summary>A value of the route.</summary>
    public Field Path(InputMember member) => Field(member, FindInPath(member));

    /// <summary>A value of the query.</summary>
    public Field Query(InputMember member) => Field(member, Find(QueryRoot, member));

    /// <summary>A value of the route, or else of the query.</summary>
    public Field PathOrQuery(InputMember member) => Field(member, FindInPath(member) ?? Find(QueryRoot, member));

    /// <summary>A header, which for a list is split at its commas.</summary>
    public Field Header(InputMember member, bool isList) => Field(member, RequestTrees.OfHeader(Context.Request, member.SentAs ?? member.Name, isList));

    /// <summary>A cookie.</summary>
    public Field Cookie(InputMember member) =>
        Field(member, Context.Request.Cookies[member.SentAs ?? member.Name] is { } text ? new(NodeKind.Text, text) : null);

    /// <summary>A field of the body.</summary>
    public Field Body(InputMember member) => Field(member, Find(BodyObject(), member));

    /// <summary>The whole body, as a list, a dictionary or JSON of any shape.</summary>
    public Field WholeBody(InputMember? rules = null) => new(this, _body?.Root, "", "") { Member = rules };

    /// <summary>An input whose members come from the path, then the body, then the query.</summary>
    public Field Input(bool fromBody, bool fromQuery) =>
        new(this, (fromBody ? BodyObject() : null) ?? new(NodeKind.Object), "", "") { IsRoot = true, FallsToQuery = fromQuery };

    /// <summary>The query as a view.</summary>
    public QueryValues QueryValues() => new(controller, QueryRoot);

    /// <summary>The path's segments as a view.</summary>
    public SegmentValues SegmentValues() => Web.SegmentValues.Of(controller);

    /// <summary>The body as a view.</summary>
    public BodyValues BodyValues() => new(controller, _body?.Root);

    /// <summary>The body as a view, if it is a form.</summary>
    public FormValues FormValues() => _body is { Root: not null, Form: null }
        ? throw new UnsupportedMediaTypeException($"The request body's Content-Type must be {BodyFormats.UrlEncoded} or {BodyFormats.Multipart}.")
        : new(controller, _body?.Form);

    /// <summary>The body as a view, if it is JSON.</summary>
    public JsonValues JsonValues() => HasForm
        ? throw new UnsupportedMediaTypeException($"The request body's Content-Type must be {BodyFormats.Json}.")
        : new(controller, _body?.Root);

    /// <summary>Runs the container's validators on the inputs that were read.</summary>
    public async ValueTask ValidateAsync()
    {
        // One at a time, because they may share the request's database connection.
        for (var i = 0; i < _validators?.Count; i++)
        {
            await _validators[i]();
        }
    }

    /// <summary>Answers 400 with every error found so far, if there is any.</summary>
    public void ThrowIfInvalid()
    {
        if (HasErrors)
        {
            throw new InvalidInputException(Errors);
        }
    }

    /// <summary>The errors, for an action that takes them. Views find them among the request's features.</summary>
    public InputErrors HandErrors()
    {
        Context.Features.Set(Errors);
        return Errors;
    }

    internal void Defer(Func<ValueTask> validator) => (_validators ??= []).Add(validator);

    internal Node? FindInPath(InputMember member) =>
        (RequestTrees.RouteValue(Context.Request, member.Name)
            ?? (member.SentAs is null ? null : RequestTrees.RouteValue(Context.Request, member.SentAs))) is { } text
            ? new(NodeKind.Text, text)
            : null;

    internal Node? FindInQuery(InputMember member) => Find(QueryRoot, member);

    internal Node? Find(Node? holder, InputMember member) =>
        holder?.Find(member.KeyIn(Settings.Json), member.SentAs is null ? member.Name : null)
        ?? (holder is { IsUntyped: true } && member.SentAs is { } name ? FieldName.Follow(holder, name, Settings.Limits.MaxDepth) : null);

    /// <summary>An empty JSON body is a failed export, and would clear every optional member. Some clients label a DELETE's missing body as JSON too.</summary>
    private Node? BodyObject() => _body switch
    {
        { Root.Kind: not NodeKind.Object } => throw new BadRequestException("The request body must be a JSON object."),
        { Root: null } when !HttpMethods.IsDelete(Context.Request.Method) && BodyFormats.Of(Context.Request.ContentType, out _) == BodyFormat.Json =>
            throw new BadRequestException("The request body is empty, which is not valid JSON."),
        _ => _body?.Root,
    };

    private Field Field(InputMember member, Node? node) => new(this, node, "", member.KeyIn(Settings.Json)) { Member = member };
}
