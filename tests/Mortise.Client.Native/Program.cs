using Mortise.Client.Native;

// Runs the kit, WeChat and the Redis token store against fakes on loopback. CI publishes it with -p:PublishAot=true.
LoopbackOnly.Enforce();
try
{
    switch (args)
    {
        case ["node", var api, var redis]:
            await RedisChecks.ServeAsNodeAsync(new Uri(api), redis);
            return 0;
        case [] or [_]:
            await KitChecks.RunAsync();
            await WeChatChecks.RunAsync();
            await (args is [var address] ? RedisChecks.RunAsync(address) : Console.Out.WriteLineAsync("skipped  Redis: no address was given"));
            return 0;
        default:
            await Console.Error.WriteLineAsync("Usage: Mortise.Client.Native [127.0.0.1:REDIS_PORT]");
            return 2;
    }
}
catch (Exception fault)
{
    await Console.Error.WriteLineAsync($"FAILED   {fault}");
    return 1;
}
