namespace Mortise.Web;

/// <summary>The errors that end the reading of a request at once.</summary>
internal static class Refusals
{
    public static BadRequestException TooDeep(int limit) => new($"The request nests objects and lists more than {limit} deep.");

    public static BadRequestException TooManyFields(int limit) => new($"The request has more than {limit} fields.");

    public static ContentTooLargeException TooLarge(long limit) => new($"The request body is larger than {limit} bytes.");

    public static BadRequestException CutOff() => new("The request body is cut off.");
}
