using System.Text.Json.Serialization;

namespace Mortise.WeChat;

/// <summary>Every body that is sent or read. A reply that lacks a required member is unreadable, never an empty success.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    NumberHandling = JsonNumberHandling.AllowReadingFromString,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    Converters = [typeof(IdConverter), typeof(FlagConverter), typeof(UnixTimeConverter), typeof(SubButtonConverter)])]
[JsonSerializable(typeof(StableTokenRequest))]
[JsonSerializable(typeof(MenuButton[]))]
[JsonSerializable(typeof(MenuBody))]
[JsonSerializable(typeof(MenuReply))]
[JsonSerializable(typeof(CurrentMenuReply))]
[JsonSerializable(typeof(UserPage))]
[JsonSerializable(typeof(UserBatchRequest))]
[JsonSerializable(typeof(UserBatchReply))]
[JsonSerializable(typeof(TemplateRequest))]
[JsonSerializable(typeof(TemplateReply))]
[JsonSerializable(typeof(UploadReply))]
[JsonSerializable(typeof(QrCodeRequest))]
[JsonSerializable(typeof(QrCodeReply))]
[JsonSerializable(typeof(LoginSession))]
internal sealed partial class WeChatJson : JsonSerializerContext;
