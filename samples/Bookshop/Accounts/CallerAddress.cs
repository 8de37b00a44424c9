using System.Net;

namespace Bookshop.Accounts;

public static class CallerAddress
{
    extension(HttpContext context)
    {
        /// <summary>A socket that listens on both protocols reports an IPv4 client in IPv6 form, which is undone here.</summary>
        public IPAddress ClientAddress => context.Connection.RemoteIpAddress switch
        {
            null => IPAddress.None,
            { IsIPv4MappedToIPv6: true } mapped => mapped.MapToIPv4(),
            var address => address,
        };
    }
}
