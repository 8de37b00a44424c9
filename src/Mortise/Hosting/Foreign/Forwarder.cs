using System.Reflection;
using System.Reflection.Emit;

namespace Mortise;

/// <summary>
/// Other containers take no factory for an open generic, only a class. So an open generic interface that is extended is
/// registered there as an emitted class, which has Mortise build the real service and forwards every call to it.
/// </summary>
[RequiresDynamicCode("Emits a class.")]
[UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "The class forwards whichever members trimming left.")]
[UnconditionalSuppressMessage("Trimming", "IL2055", Justification = "As for IL2026.")]
[UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "As for IL2026.")]
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "As for IL2026.")]
[UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "As for IL2026.")]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "As for IL2026.")]
internal static class Forwarder
{
    private const string BuildField = "Build";

    [return: DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)]
    [UnconditionalSuppressMessage("Trimming", "IL2073", Justification = "An emitted class isn't trimmed.")]
    public static Type Define(ServiceDescriptor original)
    {
        var service = original.ServiceType;
        var implementation = new DescriptorDefinition(original).Implementation!;
        var module = ModuleThatSees([service, implementation, .. service.GetInterfaces()]);

        // A generic class has a copy of its statics for each closed form, so the one callback lives in a class of its own.
        var holder = module.DefineType("Callback", TypeAttributes.Public | TypeAttributes.Abstract | TypeAttributes.Sealed);
        holder.DefineField(BuildField, typeof(Func<IServiceProvider, Type, object>), FieldAttributes.Public | FieldAttributes.Static);
        var callback = holder.CreateType().GetField(BuildField)!;
        var isDisposable = service.IsAssignableTo(typeof(IDisposable)) || service.IsAssignableTo(typeof(IAsyncDisposable));
        callback.SetValue(null, new Func<IServiceProvider, Type, object>((provider, closed) =>
            ForeignHost.Of(provider).Build(provider, original, new(closed, original.ServiceKey), handsOver: isDisposable)));

        // The implementation's constraints make the other container pass over the forms that it doesn't fit.
        var type = module.DefineType($"Extended{service.Name}", TypeAttributes.Public | TypeAttributes.Sealed);
        var own = type.DefineGenericParameters([.. implementation.GetGenericArguments().Select(parameter => parameter.Name)]);
        Constrain(own, implementation.GetGenericArguments(), own, []);

        var target = type.DefineField("_target", typeof(object), FieldAttributes.Private);
        var field = TypeBuilder.GetField(type.MakeGenericType(own), target);
        DefineConstructor(type, field, callback, Substitute(service, own, []));
        foreach (var contract in service.GetInterfaces().Prepend(service))
        {
            var closed = Substitute(contract, own, []);
            type.AddInterfaceImplementation(closed);
            foreach (var method in contract.GetMethods(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).Where(method => method is { IsVirtual: true, IsFinal: false }))
            {
                var declared = contract.ContainsGenericParameters
                    ? TypeBuilder.GetMethod(closed, (MethodInfo)contract.GetGenericTypeDefinition().GetMemberWithSameMetadataDefinitionAs(method))
                    : method;
                Forward(type, field, own, method, declared);
            }
        }

        return type.CreateType();
    }

    /// <summary>The runtime lets an assembly use another's internal types if it carries an attribute of this exact name.</summary>
    private static ModuleBuilder ModuleThatSees(Type[] types)
    {
        var assembly = AssemblyBuilder.DefineDynamicAssembly(new("Mortise.Forwarders"), AssemblyBuilderAccess.RunAndCollect);
        var module = assembly.DefineDynamicModule("Mortise.Forwarders");
        var attribute = module.DefineType("System.Runtime.CompilerServices.IgnoresAccessChecksToAttribute", TypeAttributes.Public, typeof(Attribute));
        attribute.DefineConstructor(MethodAttributes.Public, CallingConventions.Standard, [typeof(string)]).GetILGenerator().Emit(OpCodes.Ret);
        var constructor = attribute.CreateType().GetConstructors()[0];
        foreach (var name in types.Select(type => type.Assembly.GetName().Name).Distinct())
        {
            assembly.SetCustomAttribute(new(constructor, [name]));
        }

        return module;
    }

    private static void DefineConstructor(TypeBuilder type, FieldInfo target, FieldInfo callback, Type service)
    {
        var constructor = type.DefineConstructor(MethodAttributes.Public, CallingConventions.Standard, [typeof(IServiceProvider)]);
        constructor.DefineParameter(1, ParameterAttributes.None, "provider");
        var code = constructor.GetILGenerator();
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Call, typeof(object).GetConstructor([])!);
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldsfld, callback);
        code.Emit(OpCodes.Ldarg_1);
        code.Emit(OpCodes.Ldtoken, service);
        code.Emit(OpCodes.Call, typeof(Type).GetMethod(nameof(Type.GetTypeFromHandle))!);
        code.Emit(OpCodes.Callvirt, typeof(Func<IServiceProvider, Type, object>).GetMethod(nameof(Action.Invoke))!);
        code.Emit(OpCodes.Stfld, target);
        code.Emit(OpCodes.Ret);
    }

    private static void Forward(TypeBuilder type, FieldInfo target, Type[] own, MethodInfo method, MethodInfo declared)
    {
        const MethodAttributes Explicit = MethodAttributes.Private | MethodAttributes.Virtual | MethodAttributes.Final | MethodAttributes.NewSlot | MethodAttributes.HideBySig;
        var forward = type.DefineMethod($"{method.DeclaringType}.{method.Name}", Explicit);
        var generic = method.IsGenericMethodDefinition ? forward.DefineGenericParameters([.. method.GetGenericArguments().Select(parameter => parameter.Name)]) : [];
        Constrain(generic, method.GetGenericArguments(), own, generic);

        var parameters = method.GetParameters();
        forward.SetSignature(
            Substitute(method.ReturnType, own, generic),
            method.ReturnParameter.GetRequiredCustomModifiers(),
            method.ReturnParameter.GetOptionalCustomModifiers(),
            [.. parameters.Select(parameter => Substitute(parameter.ParameterType, own, generic))],
            [.. parameters.Select(parameter => parameter.GetRequiredCustomModifiers())],
            [.. parameters.Select(parameter => parameter.GetOptionalCustomModifiers())]);

        var code = forward.GetILGenerator();
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldfld, target);
        code.Emit(OpCodes.Castclass, declared.DeclaringType!);
        for (short i = 1; i <= parameters.Length; i++)
        {
            code.Emit(OpCodes.Ldarg, i);
        }

        code.Emit(OpCodes.Callvirt, generic.Length == 0 ? declared : declared.MakeGenericMethod(generic));
        code.Emit(OpCodes.Ret);
        type.DefineMethodOverride(forward, declared);
    }

    private static void Constrain(GenericTypeParameterBuilder[] copies, Type[] originals, Type[] ofType, Type[] ofMethod)
    {
        foreach (var (copy, original) in copies.Zip(originals))
        {
            copy.SetGenericParameterAttributes(original.GenericParameterAttributes & ~GenericParameterAttributes.VarianceMask);
            var constraints = original.GetGenericParameterConstraints().ToLookup(constraint => constraint.IsClass && !constraint.IsGenericParameter, constraint => Substitute(constraint, ofType, ofMethod));
            copy.SetBaseTypeConstraint(constraints[true].FirstOrDefault());
            copy.SetInterfaceConstraints([.. constraints[false]]);
        }
    }

    private static Type Substitute(Type type, Type[] ofType, Type[] ofMethod) => type switch
    {
        { ContainsGenericParameters: false } => type,
        { IsGenericParameter: true } => (type.IsGenericMethodParameter ? ofMethod : ofType)[type.GenericParameterPosition],
        { IsByRef: true } => Substitute(type.GetElementType()!, ofType, ofMethod).MakeByRefType(),
        { IsPointer: true } => Substitute(type.GetElementType()!, ofType, ofMethod).MakePointerType(),
        { IsSZArray: true } => Substitute(type.GetElementType()!, ofType, ofMethod).MakeArrayType(),
        { IsArray: true } => Substitute(type.GetElementType()!, ofType, ofMethod).MakeArrayType(type.GetArrayRank()),
        _ => type.GetGenericTypeDefinition().MakeGenericType([.. type.GetGenericArguments().Select(argument => Substitute(argument, ofType, ofMethod))]),
    };
}
