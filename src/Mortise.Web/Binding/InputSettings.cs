using System.Text.Json;

namespace Mortise.Web;

/// <summary>What the binder needs of the app. Actions reach it through their endpoint, so binding opens no service scope.</summary>
internal sealed record InputSettings(InputLimits Limits, JsonSerializerOptions Json)
{
    /// <summary>A controller that a unit test made has no endpoint, and gets the defaults.</summary>
    public static InputSettings Of(Controller controller) => controller.Action?.Source.Input ?? new(new(), new(JsonSerializerDefaults.Web));
}
