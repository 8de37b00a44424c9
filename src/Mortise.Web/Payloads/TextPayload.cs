using System.Text;
using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

internal sealed class TextPayload(int? status, string contentType, string text) : Payload(status, contentType), IValueHttpResult
{
    private readonly string _text = text ?? throw new ArgumentNullException(nameof(text));

    public object Value => _text;

    internal override Task WriteAsync(HttpContext context, Responder responder) => SendAsync(context.Response, Encoding.UTF8.GetBytes(_text));
}
