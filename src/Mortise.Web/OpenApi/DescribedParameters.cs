using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Constraints;
using Microsoft.AspNetCore.Routing.Patterns;
using Mortise.CompilerServices;

namespace Mortise.Web;

/// <summary>Describes what an action takes, in the API explorer's terms.</summary>
internal static class DescribedParameters
{
    public static void AddTo(ApiDescription description, DescribedValue[] values, RoutePattern route, JsonSerializerOptions json)
    {
        // The route's own parameters are all listed, since the app's root may have some that no action takes.
        foreach (var hole in route.Parameters)
        {
            var value = Array.Find(values, value => value.Place == ValuePlace.Path && IsNamed(value.Member!, hole.Name));
            description.ParameterDescriptions.Add(
                Parameter(hole.Name, BindingSource.Path, value ?? new(null, ValuePlace.Path, typeof(string), required: true)));
        }

        var hasWhole = Array.Exists(values, value => value.Member is null);
        var hasFiles = Array.Exists(values, value => value.Place == ValuePlace.File);
        foreach (var value in values.DistinctBy(value => (value.Place, value.Member?.KeyIn(json))))
        {
            var source = value switch
            {
                { Place: ValuePlace.Query } => BindingSource.Query,
                { Place: ValuePlace.Header } => BindingSource.Header,
                { Member: null } => hasFiles ? BindingSource.Form : BindingSource.Body,
                { Place: ValuePlace.File } => BindingSource.FormFile,
                { Place: ValuePlace.Body } when hasFiles || !hasWhole => BindingSource.Form,

                // The API explorer has no source for a cookie, and would call it a query parameter.
                _ => null,
            };
            if (source is not null)
            {
                var name = value.Place == ValuePlace.Header ? value.Member!.SentAs ?? value.Member.Name : value.Member?.KeyIn(json) ?? "body";
                description.ParameterDescriptions.Add(Parameter(name, source, value));
            }
        }

        string[] formats = hasFiles
            ? [BodyFormats.Multipart]
            : Array.Exists(values, value => value.Place == ValuePlace.Body) ? [BodyFormats.Json, BodyFormats.UrlEncoded] : [];
        Array.ForEach(formats, format => description.SupportedRequestFormats.Add(new() { MediaType = format }));
    }

    private static bool IsNamed(InputMember member, string name) =>
        name.Equals(member.Name, StringComparison.OrdinalIgnoreCase) || name.Equals(member.SentAs, StringComparison.OrdinalIgnoreCase);

    private static ApiParameterDescription Parameter(string name, BindingSource source, DescribedValue value)
    {
        var type = value.Place != ValuePlace.File || value.Type == typeof(IFormFile) ? value.Type : typeof(IFormFileCollection);
        return new()
        {
            Name = name,
            Source = source,
            Type = type,
            ParameterDescriptor = new() { Name = name, ParameterType = type },
            IsRequired = value.IsRequired || source == BindingSource.Path,
            ModelMetadata = new PlainModelMetadata(type),
            RouteInfo = new() { Constraints = [.. (value.Member?.Rules ?? []).Select(Constraint).OfType<IRouteConstraint>()] },
        };
    }

    /// <summary>The explorer finds a parameter's attributes only by reflection, so the rules go in as the route constraints that say the same.</summary>
    private static IRouteConstraint? Constraint(ValidationAttribute rule) => rule switch
    {
        RangeAttribute { Minimum: int least, Maximum: int most, MinimumIsExclusive: false, MaximumIsExclusive: false } => new RangeRouteConstraint(least, most),
        StringLengthAttribute length => new LengthRouteConstraint(length.MinimumLength, length.MaximumLength),
        MaxLengthAttribute { Length: >= 0 } length => new MaxLengthRouteConstraint(length.Length),
        MinLengthAttribute length => new MinLengthRouteConstraint(length.Length),
        _ => null,
    };
}
