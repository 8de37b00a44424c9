using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.Options;
using Mortise.CompilerServices;

namespace Mortise.Web;

/// <summary>Puts the generated contracts in the app's JSON options: after every resolver of the user's, and before reflection.</summary>
internal sealed class JsonSetup : IPostConfigureOptions<JsonOptions>
{
    public void PostConfigure(string? name, JsonOptions options)
    {
        var chain = options.SerializerOptions.TypeInfoResolverChain;

        // A reflection resolver with modifiers is the user's own, and keeps its place.
        var reflection = chain.FirstOrDefault(resolver =>
            resolver.GetType() == typeof(DefaultJsonTypeInfoResolver) && ((DefaultJsonTypeInfoResolver)resolver).Modifiers.Count == 0);
        if (reflection is not null)
        {
            chain.Remove(reflection);
        }

        chain.Add(JsonContracts.Resolver);
        chain.Add(reflection is null ? JsonTypeInfoResolver.Combine(CommonJson.Default, new SchemaContracts()) : new EnumsByName(reflection));
    }

    /// <summary>Makes the enums that only reflection finds go by name, as those with generated contracts do.</summary>
    private sealed class EnumsByName(IJsonTypeInfoResolver reflection) : IJsonTypeInfoResolver
    {
        [UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "The delegate keeps ByName, whose type parameter has no annotation to meet.")]
        public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options)
        {
            if (!RuntimeFeature.IsDynamicCodeSupported || !type.IsEnum
                || type.IsDefined(typeof(JsonConverterAttribute), inherit: false) || JsonContracts.ConfiguredConverter(type, options) is not null)
            {
                return reflection.GetTypeInfo(type, options);
            }

            var create = new Func<JsonSerializerOptions, JsonTypeInfo>(ByName<DayOfWeek>).Method.GetGenericMethodDefinition().MakeGenericMethod(type);
            return (JsonTypeInfo?)create.Invoke(null, [options]);
        }

        private static JsonTypeInfo<T> ByName<T>(JsonSerializerOptions options)
            where T : struct, Enum =>
            JsonMetadataServices.CreateValueInfo<T>(options, JsonContracts.Converter<T>(new JsonStringEnumConverter<T>(), options));
    }
}
