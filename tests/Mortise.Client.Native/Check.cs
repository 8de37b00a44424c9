namespace Mortise.Client.Native;

internal static class Check
{
    public static void That<T>(string what, T expected, T actual)
    {
        if (!EqualityComparer<T>.Default.Equals(expected, actual))
        {
            throw new InvalidOperationException($"{what}: expected {expected}, but got {actual}.");
        }

        Console.WriteLine($"ok       {what}");
    }

    public static async Task<ApiException?> FaultOf(Task call)
    {
        try
        {
            await call;
            return null;
        }
        catch (ApiException fault)
        {
            return fault;
        }
    }
}
