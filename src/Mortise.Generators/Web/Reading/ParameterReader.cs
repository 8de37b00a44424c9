using Microsoft.CodeAnalysis;
using Mortise.Generators.Container.Reading;
using Mortise.Generators.Data;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Checks;
using Mortise.Generators.Web.Models;
using static Mortise.Generators.Web.Reading.WebSymbols;

namespace Mortise.Generators.Web.Reading;

/// <summary>Decides where each parameter of one action comes from.</summary>
internal sealed class ParameterReader(ControllerContext context, IMethodSymbol method, IReadOnlyList<RouteModel> routes)
{
    public ParameterModel Read(IParameterSymbol parameter)
    {
        var type = parameter.Type.WithoutNullable();
        if (type.HasError())
        {
            context.Errors++;
            return new(ParameterKind.Ready, parameter.Name);
        }

        if (context.NeedReader.Unfillable([parameter]) is { } obstacle)
        {
            context.Report(WebRules.BadAction, parameter, $"{context.Controller.Name}.{method.Name}", obstacle);
            return new(ParameterKind.Ready, parameter.Name);
        }

        var attributes = method.Overridden().SelectMany(level => ((IMethodSymbol)level).Parameters[parameter.Ordinal].GetAttributes()).ToList();
        var isService = attributes.Exists(attribute => attribute.AttributeClass?.Name == "FromServicesAttribute");
        var (source, name) = MemberReader.SourceOf(attributes);
        if (!isService && Supplied(parameter.Name, type) is { } supplied)
        {
            return supplied;
        }

        if (!isService && EntityParameter.Read(parameter, context.NeedReader) is { } entity)
        {
            return Entity(parameter, entity, attributes, source);
        }

        if (isService || NeedReader.NameOf(parameter) is not null || (source == Source.Usual && !ShapeReader.IsSimple(type) && !IsStructured(type)))
        {
            WarnIfData(parameter, isService);
            return new(ParameterKind.Ready, parameter.Name, context.Resolve(context.NeedReader.Read(parameter)));
        }

        var value = Value(parameter, attributes);
        var isWhole = name is null && !ShapeReader.IsSimple(type) && source is Source.Usual or Source.Body or Source.Query;
        var kind = isWhole && value.Shape.Kind == ShapeKind.Object
            ? ParameterKind.Input
            : isWhole && source != Source.Query ? ParameterKind.WholeBody : ParameterKind.Field;
        return new(kind, parameter.Name, Value: kind == ParameterKind.Field ? Placed(value, parameter) : value, Validators: HasValidators(value));
    }

    private static ParameterModel? Supplied(string name, ITypeSymbol type) => (TypeDeclaration.NamespaceOf(type), type.MetadataName) switch
    {
        (Http, "HttpContext") => new(ParameterKind.Ready, name, "context"),
        (Http, "HttpRequest") => new(ParameterKind.Ready, name, "context.Request"),
        (Http, "HttpResponse") => new(ParameterKind.Ready, name, "context.Response"),
        ("System.Security.Claims", "ClaimsPrincipal") => new(ParameterKind.Ready, name, "context.User"),
        ("System.Threading", "CancellationToken") => new(ParameterKind.Ready, name, "context.RequestAborted"),
        (MortiseWeb, "Session") => new(ParameterKind.Ready, name, "Session.Of(context)"),
        (MortiseWeb, "Links") => new(ParameterKind.Ready, name, "Links.For(context)"),
        (MortiseWeb, "InputErrors") => new(ParameterKind.Errors, name),
        (MortiseWeb, "QueryValues" or "SegmentValues") => new(ParameterKind.View, name, $"binder.{type.Name}()"),
        (MortiseWeb, "BodyValues" or "FormValues" or "JsonValues") => new(ParameterKind.BodyView, name, $"binder.{type.Name}()"),
        _ => null,
    };

    /// <summary>Whether the type is an input or JSON, or a collection of inputs or entities.</summary>
    private static bool IsStructured(ITypeSymbol type) =>
        type.IsInput() || ShapeReader.IsAnyJson(type) || EntityParameter.IsEntity(type)
            || (ShapeReader.InnerOf(type) is { } inner && IsStructured(inner.WithoutNullable()));

    private MemberModel Value(IParameterSymbol parameter, List<AttributeData> attributes)
    {
        var value = MemberReader.Read(context, parameter, parameter.Type, attributes, parameter.Name, validate: true);
        context.Json.AddInput(parameter.Type, isRead: ReadsJson(value.Shape), SourcePlace.Of(parameter));
        return value with
        {
            Default = parameter.HasExplicitDefaultValue ? Constants.DefaultOf(parameter) : null,
            IsOptionalBody = parameter.NullableAnnotation == NullableAnnotation.Annotated && value.Source != Source.Query
                && routes.All(route => route.ExpectsBody),
        };
    }

    /// <summary>Only what is left to the serializer needs its contract to bind. The others' contracts serve OpenAPI.</summary>
    private bool ReadsJson(ValueShape shape) =>
        context.Inputs.Reached(shape).SelectMany(input => input.Members).Select(member => member.Shape).Append(shape)
            .Any(part =>
                part is { Kind: ShapeKind.Json, Detail: null, Type: not "object" } or { Item: { Kind: ShapeKind.Json, Detail: null, Type: not "object" } });

    private bool HasValidators(MemberModel value) => context.Inputs.Reached(value.Shape).Any(input => input.AsksValidators);

    private MemberModel Placed(MemberModel value, IParameterSymbol parameter)
    {
        var holes = routes.Select(route => route.Template.Find(value.SentAs ?? value.Name)).OfType<RouteHole>().ToList();
        if (value.Source == Source.Path && holes.Count == 0)
        {
            // The group that the app maps the controllers in may supply it.
            return value;
        }

        if ((value.Source == Source.Body || value.Shape.IsFiles) && !routes.Any(route => route.MayHaveBody))
        {
            context.Report(WebRules.Unbindable, parameter, MemberReader.Describe(parameter),
                "it comes from the body, and a GET has none; use [Post], or take it from the query");
        }

        var source = value.Source != Source.Usual ? value.Source
            : value.Shape.IsFiles ? Source.Body
            : holes.Count == 0 ? Source.Query
            : holes.Count == routes.Count ? Source.Path
            : Source.Usual;

        // The prefix itself is under the prefix, and there a catch-all is empty.
        var isRest = holes.Exists(hole => hole.IsCatchAll) && value is { Shape: { Kind: ShapeKind.Text, IsNullable: false }, Default: null };
        return value with { Source = source, Default = isRest ? "\"\"" : value.Default };
    }

    private ParameterModel Entity(IParameterSymbol parameter, EntityParameter entity, List<AttributeData> attributes, Source source)
    {
        context.Needs.Add(entity.Database);
        var key = EntityParameter.KeyOf(parameter.Type);
        var holes = key.Select(part => HoleOf(parameter, part, key.Count)).OfType<string>().ToList();
        var onlyPosts = routes.All(route => route.Methods.SequenceEqual(["POST"]));

        // In POST /authors/{id}/books, an id that another parameter takes is the parent's.
        if (holes.Count < Math.Max(key.Count, 1)
            || (onlyPosts
                && holes.Exists(
                    hole => method.Parameters.Any(other => other.Name.Equals(hole, StringComparison.OrdinalIgnoreCase) && other.Ordinal != parameter.Ordinal))))
        {
            if (!routes.All(route => route.ExpectsBody || route.Methods.Count == 0))
            {
                var wanted = string.Join("/", key.Select(part => $"{{{UniqueNames.Camel(part.Name)}}}"));
                context.Report(WebRules.Unbindable, parameter, MemberReader.Describe(parameter),
                    $"the route has no key to load it by, and the request has no body; add {wanted} to the route");
            }

            var made = Value(parameter, attributes);
            return new(ParameterKind.NewEntity, parameter.Name, entity.AttachCode("context.RequestServices", parameter.Name + "Value"), made,
                Validators: HasValidators(made));
        }

        var keys = key.Select((part, i) => new MemberModel(
            holes[i], parameter.Name + part.Name + "Key", new ShapeReader(context, part, validate: false).Read(part.Type) with { IsNullable = false },
            Source.Path)).ToEquatableArray();
        var find = entity.FindCode("context.RequestServices", [.. keys.Select(part => part.Local + "Value")], "context.RequestAborted");
        var value = source == Source.Body || IsUpdate(holes[holes.Count - 1]) ? Value(parameter, attributes) : null;
        return new(ParameterKind.StoredEntity, parameter.Name, find, value, keys, value is not null && HasValidators(value));
    }

    /// <summary>The route's name for a part of the key: <c>{bookId}</c>, <c>{book}</c> or <c>{id}</c>.</summary>
    private string? HoleOf(IParameterSymbol parameter, IPropertySymbol part, int parts) =>
        new[] { parameter.Name + part.Name, parts == 1 ? parameter.Name : null, part.Name }
            .Where(name => routes.All(route => route.Template.Find(name) is not null))
            .Select(name => routes[0].Template.Find(name)!.Name)
            .FirstOrDefault();

    /// <summary>Only a PUT or PATCH to the entity's own address changes it. <c>POST /books/7/publish</c> must not let its body rename the book.</summary>
    private bool IsUpdate(string lastKey) =>
        routes.All(route => route.Methods.Any(verb => verb is "PUT" or "PATCH") && route.Template.Text.EndsWith("}", StringComparison.Ordinal)
            && route.Template.Holes[route.Template.Holes.Count - 1].Name.Equals(lastKey, StringComparison.OrdinalIgnoreCase))
        && !method.Parameters.Any(other => other.Type.IsInput() && !EntityParameter.IsEntity(other.Type));

    /// <summary>The container would build a class of plain properties without complaint, and the action would get it empty.</summary>
    private void WarnIfData(IParameterSymbol parameter, bool isService)
    {
        var takesBody = method.Parameters.Any(other => IsStructured(other.Type.WithoutNullable())
            || MemberReader.SourceOf(other.GetAttributes()).Source == Source.Body);
        if (!isService && !takesBody && NeedReader.NameOf(parameter) is null && routes.Any(route => route.ExpectsBody)
            && parameter.Type is INamedTypeSymbol { IsAbstract: false, TypeKind: TypeKind.Class or TypeKind.Struct } type
            && type.Locations.Any(place => place.IsInSource)
            && !type.Lineage()
                .SelectMany(level => level.GetMembers())
                .Any(member => member is IMethodSymbol { MethodKind: MethodKind.Ordinary, IsImplicitlyDeclared: false, Name: not "Validate" })
            && DataMember.Of(type, null).Exists(member => member.Setter is not null))
        {
            context.Report(WebRules.ForgottenInput, parameter, parameter.Name, type.Name);
        }
    }
}
