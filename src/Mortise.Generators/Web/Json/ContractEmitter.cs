using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Emitting;
using Mortise.Generators.Web.Reading;

namespace Mortise.Generators.Web.Json;

/// <summary>Writes an assembly's JSON contracts.</summary>
internal static class ContractEmitter
{
    public static string Emit(EquatableArray<JsonContract> contracts, EquatableArray<UserContext> contexts)
    {
        var names = new UniqueNames();
        var named = contracts.Select(contract => (Contract: contract, Method: names.Take("Describe" + Stem(contract)))).ToList();
        var code = new CodeWriter();
        code.Line("namespace Mortise.CompilerServices;").Line()
            .Line("using global::System;\nusing global::System.Reflection;\nusing global::System.Runtime.CompilerServices;\nusing global::System.Text.Json;")
            .Line("using global::System.Text.Json.Serialization;\nusing global::System.Text.Json.Serialization.Metadata;").Line();
        ValueCode.Suppress(code, contracts.SelectMany(contract => contract.Shape?.Properties ?? default).SelectMany(property => property.Values));
        using (code.Block("file static class GeneratedContracts"))
        {
            var own = string.Concat(contexts.Select(context => $"JsonContracts.From({context.Type}.Default, type, options) ?? "));
            code.Line("[ModuleInitializer]")
                .Line($"internal static void Register() => JsonContracts.Register(static (type, options) => {own}Find(type, options));")
                .Line()
                .Line("// Going by name first loads only the types that are asked for.");
            using (code.Block("private static JsonTypeInfo? Find(Type type, JsonSerializerOptions options) => type.Name switch", "};"))
            {
                foreach (var group in named.GroupBy(entry => entry.Contract.RuntimeName))
                {
                    code.Line($"{CodeWriter.Quote(group.Key)} => {string.Join(" ?? ", group.Select(entry => $"{entry.Method}(type, options)"))},");
                }

                code.Line("_ => null,");
            }

            foreach (var (contract, method) in named)
            {
                code.Line().Line($"private static JsonTypeInfo? {method}(Type type, JsonSerializerOptions options) =>")
                    .Line($"    type != typeof({contract.Type}) ? null : JsonContracts.Configured<{contract.Type}>(options)")
                    .Line($"        ?? {contract.Create ?? method + "_Object(options)"};");
                if (contract.Shape is { } shape)
                {
                    Object(code.Line(), contract.Type, method, shape);
                }
            }
        }

        return code.ToString();
    }

    /// <summary>A readable name: <c>List&lt;Shop.Book&gt;</c> gives <c>ListBook</c>.</summary>
    private static string Stem(JsonContract contract) => string.Concat(contract.Type.Replace("[]", ",Array").Split('<', '>', ',', ' ')
        .Select(part => UniqueNames.Pascal(string.Concat(part.Substring(part.LastIndexOfAny(['.', ':']) + 1).Where(char.IsLetterOrDigit)))));

    private static void Object(CodeWriter code, string type, string method, ObjectContract shape)
    {
        using (code.Block($"private static JsonTypeInfo {method}_Object(JsonSerializerOptions options)"))
        {
            using (code.Block($"var contract = JsonMetadataServices.CreateObjectInfo<{type}>(options, new()", "});"))
            {
                if (shape.Parameters.Count > 0)
                {
                    code.Line($"ObjectWithParameterizedConstructorCreator = static arguments => {shape.Creator},")
                        .Line($"ConstructorParameterMetadataInitializer = static () =>\n[\n    {string.Join(",\n    ", shape.Parameters)},\n],");
                }
                else if (shape.Creator is not null)
                {
                    code.Line($"ObjectCreator = static () => {shape.Creator},");
                }

                code.Line("NumberHandling = options.NumberHandling,").Line($"PropertyMetadataInitializer = _ => {method}_Properties(options),");
            }

            shape.Settings.ToList().ForEach(setting => code.Line($"contract.{setting};"));
            code.Line("return contract;");
        }

        using (code.Line().Block($"private static JsonPropertyInfo[] {method}_Properties(JsonSerializerOptions options)"))
        {
            code.Line($"var properties = new JsonPropertyInfo[{shape.Properties.Count}];");
            for (var i = 0; i < shape.Properties.Count; i++)
            {
                var property = shape.Properties[i];
                using (code.Block(
                    $"{(i == 0 ? "var " : "")}property = properties[{i}] = JsonMetadataServices.CreatePropertyInfo<{property.Type}>(options, new()", "});"))
                {
                    property.Values.ToList().ForEach(value => code.Line(value + ","));
                }

                property.Settings.ToList().ForEach(setting => code.Line($"property.{setting};"));
            }

            code.Line("return properties;");
            shape.Properties.SelectMany(property => property.Accessors).ToList().ForEach(accessor => code.Line().Line(accessor));
        }
    }
}
