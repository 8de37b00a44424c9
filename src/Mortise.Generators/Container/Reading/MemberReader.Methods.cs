using Microsoft.CodeAnalysis;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Reading;

// Factories, extensions and run methods.
internal sealed partial class MemberReader
{
    private const string Tasks = "System.Threading.Tasks";

    public static MemberKind? KindOf(AttributeData attribute) =>
        LifetimeOf(attribute) is not null ? MemberKind.Method
        : attribute.AttributeClass.Is("Mortise", "ExtendAttribute") ? MemberKind.Extension
        : attribute.AttributeClass.Is("Mortise", "RunAttribute") ? MemberKind.Run
        : null;

    /// <summary>Those of base classes first. An override that is marked again takes the place of what it overrides.</summary>
    private static List<IMethodSymbol> Methods(INamedTypeSymbol? type)
    {
        if (type is null or { SpecialType: SpecialType.System_Object })
        {
            return [];
        }

        var methods = Methods(type.BaseType);
        foreach (var method in type.GetMembers().OfType<IMethodSymbol>().Where(method => method.GetAttributes().Any(attribute => KindOf(attribute) is not null)))
        {
            for (var overridden = method.OverriddenMethod; overridden is not null; overridden = overridden.OverriddenMethod)
            {
                methods.Remove(overridden);
            }

            methods.Add(method);
        }

        return methods;
    }

    private static ITypeSymbol? Awaited(ITypeSymbol type) => type.Is(Tasks, "Task`1") || type.Is(Tasks, "ValueTask`1") ? ((INamedTypeSymbol)type).TypeArguments[0] : null;

    private static bool IsTask(ITypeSymbol type) => type.Is(Tasks, "Task") || type.Is(Tasks, "ValueTask");

    private static string? FactoryObstacle(IMethodSymbol method, AttributeData attribute, Lifetime lifetime) =>
        method.ReturnsVoid || IsTask(method.ReturnType) ? "it returns no service; return one, or mark it [Run]"
        : method.IsGenericMethod ? $"it is generic; provide an open generic with [{lifetime}(typeof(IStore<>), typeof(Store<>))] on the module's class"
        : attribute.ConstructorArguments.Length > 0 ? "on a method the attribute takes no types; the return type is the service"
        : Awaited(method.ReturnType) is not null && lifetime != Lifetime.Singleton ? "only a singleton can be async, because it is awaited once at start; make it [Singleton], or make it synchronous"
        : null;

    private static string? RunObstacle(IMethodSymbol method) =>
        method.IsGenericMethod ? "it is generic; remove its type parameters"
        : method is { ReturnsVoid: true, IsAsync: true } ? "it is async void, which can't be awaited; return Task"
        : method.ReturnsVoid || IsTask(method.ReturnType) ? null
        : "its result would be lost; return void, Task or ValueTask";

    private string? ExtensionObstacle(IMethodSymbol method)
    {
        if (method.Parameters.Length == 0)
        {
            return "it has no parameter; take the service so far as the first";
        }

        var previous = method.Parameters[0].Type;
        return Service(method.ReturnType, null).Id != Service(previous, null).Id && !Converts(method.ReturnType, previous)
                ? $"it doesn't return {TypeReader.Read(previous).Display}, the type of its first parameter; return the service to use from here on"
            : method.IsGenericMethod && (previous is not INamedTypeSymbol || !TemplateReader.Infers(previous, method.TypeParameters))
                ? "its type parameters don't all follow from its first parameter; take a generic service such as IStore<T>"
            : null;
    }

    private void ReadMethod(IMethodSymbol method)
    {
        var marks = method.GetAttributes().Where(attribute => KindOf(attribute) is not null).ToList();
        var (kind, lifetime) = (KindOf(marks[0])!.Value, LifetimeOf(marks[0]) ?? Lifetime.Transient);
        var previous = kind == MemberKind.Extension ? method.Parameters.FirstOrDefault() : null;
        var type = kind == MemberKind.Method ? Awaited(method.ReturnType) ?? method.ReturnType : previous?.Type;
        if (method.ReturnType.HasError() || type?.HasError() == true || marks[0].AttributeClass!.IsGenericType)
        {
            IsIncomplete = true;
            return;
        }

        var reader = new NeedReader(compilation);
        var obstacle = marks.Count > 1 ? "it has more than one of Mortise's attributes; keep one, and use [Alias] for a second type"
            : method.MethodKind != MethodKind.Ordinary || !compilation.IsSymbolAccessibleWithin(method, module) ? "the module can't call it; make it an ordinary method that isn't private to a base class"
            : type is { IsRefLikeType: true } or { TypeKind: TypeKind.Pointer or TypeKind.FunctionPointer } ? "its service is of a type that can't be stored; use a class or an ordinary struct"
            : type is not null && !reader.CanName(type) ? $"its service type {type.Name} is private; make it internal"
            : reader.Unfillable(method.Parameters) ?? kind switch
            {
                MemberKind.Method => FactoryObstacle(method, marks[0], lifetime),
                MemberKind.Extension => ExtensionObstacle(method),
                _ => RunObstacle(method),
            };

        var place = SourcePlace.Of(method) ?? SourcePlace.Of(module);
        if (obstacle is not null)
        {
            var role = kind switch { MemberKind.Method => "a factory", MemberKind.Extension => "an extension", _ => "a [Run] method" };
            Findings.Add(Finding.Of(ContainerRules.BadMember, place, $"{module.Name}.{method.Name}", role, obstacle));
            IsIncomplete |= kind == MemberKind.Method && method.IsGenericMethod;
            if (kind != MemberKind.Method || method.IsGenericMethod)
            {
                return;
            }
        }

        kind = kind == MemberKind.Method && Awaited(method.ReturnType) is not null ? MemberKind.Async : kind;
        var name = NeedReader.NameOf(method) ?? NameIn(marks[0]) ?? (previous is null ? null : NeedReader.NameOf(previous));
        var service = type is null ? null : Service(type, name);
        var standsAlone = previous?.Type.NullableAnnotation == NullableAnnotation.Annotated;
        var member = new Member(kind, service, lifetime, method.Name, obstacle is null ? CallOf(method, kind, service, standsAlone, reader) : null, place)
        {
            TakesModule = !method.IsStatic,
            Flag = kind == MemberKind.Run ? !method.ReturnsVoid : standsAlone,
        };
        Add(member, reader, method.TypeParameters);
    }

    private Call CallOf(IMethodSymbol method, MemberKind kind, ServiceRef? service, bool standsAlone, NeedReader reader)
    {
        Argument ArgumentFor(IParameterSymbol parameter)
        {
            if (kind == MemberKind.Extension && parameter.Ordinal == 0)
            {
                var previous = $"({service!.Type.Code})d[0]";
                return new(null, standsAlone ? $"d.Has(0) ? {previous} : default({parameter.Type.Code()})" : previous);
            }

            return kind is MemberKind.Async or MemberKind.Run && parameter.Type.Is("System.Threading", "CancellationToken") ? new(null, "stop") : reader.ReadArgument(parameter, service?.Name);
        }

        var owner = method.IsStatic ? module.Code() : $"(({module.Code()})d.Module)";
        var generic = method.IsGenericMethod ? $"<{string.Join(", ", method.TypeParameters.Select(parameter => CodeWriter.Identifier(parameter.Name)))}>" : "";
        return new($"{owner}.{CodeWriter.Identifier(method.Name)}{generic}", method.Parameters.Select(ArgumentFor).ToEquatableArray());
    }
}
