using System.ComponentModel.DataAnnotations;
using System.Net;
using System.Net.Sockets;

namespace Bookshop.Accounts;

/// <summary>The addresses and networks that a user may come from, separated by spaces. An empty list allows all.</summary>
public static class AllowList
{
    public static string Join(string[]? entries) => string.Join(' ', entries ?? []);

    public static string[] Split(string list) => list.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public static bool Allows(string list, IPAddress address) => list.Length == 0 || Split(list).Any(entry => Parse(entry)?.Contains(address) == true);

    /// <summary>.NET reads 10.1 as 10.0.0.1 and 010.0.0.1 as 8.0.0.1, so an IPv4 address counts only in its usual spelling.</summary>
    public static IPNetwork? Parse(string entry)
    {
        var host = entry.Split('/')[0];
        if (entry.Any(letter => !char.IsAsciiHexDigit(letter) && letter is not ('.' or ':' or '/')) || !IPAddress.TryParse(host, out var address))
        {
            return null;
        }

        var isV4 = address.AddressFamily == AddressFamily.InterNetwork;
        return address.IsIPv4MappedToIPv6 || (isV4 && address.ToString() != host) ? null
            : host == entry ? new IPNetwork(address, isV4 ? 32 : 128)
            : IPNetwork.TryParse(entry, out var network) ? network
            : null;
    }
}

[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class AllowListAttribute() : ValidationAttribute("Give up to 20 addresses or networks, such as 192.0.2.7 or 2001:db8::/32.")
{
    public override bool IsValid(object? value) =>
        value is not string[] entries || (entries.Length <= 20 && entries.All(entry => AllowList.Parse(entry) is not null));
}
