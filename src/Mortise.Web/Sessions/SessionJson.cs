using System.Text.Json.Serialization;

namespace Mortise.Web;

/// <summary>The generator can't see calls made in views, where a message is often the only thing read.</summary>
[JsonSerializable(typeof(string))]
internal sealed partial class SessionJson : JsonSerializerContext;
