namespace Bookshop.Tests.Accounts;

[Collection(nameof(OnRunningShop)), Trait("Runs", "Process")]
public class AccountApiTests(RunningShop shop)
{
    private readonly Customer _user = shop.Stranger;

    [Fact]
    public async Task A_registered_user_gets_a_token_and_its_expiry()
    {
        var account = (await _user.Register()).Is(201).Json;
        var issued = (await _user.Post("/api/token", new { username = _user.Name.ToUpperInvariant(), password = Customer.Password })).Is(200);

        Assert.Equal(["token", "expiry"], issued.Json.AsObject().Select(member => member.Key));
        Assert.InRange((DateTimeOffset)issued.Json["expiry"] - DateTimeOffset.UtcNow, TimeSpan.FromMinutes(50), TimeSpan.FromHours(1));
        Assert.Equal("no-store", issued.Headers["Cache-Control"]);
        (await (_user with { Token = (string)issued.Json["token"] }).Get("/api/me"))
            .IsJson($$"""{"id":{{account["id"]}},"username":"{{_user.Name}}","email":"{{_user.Email}}","allowedAddresses":[]}""");
    }

    [Fact]
    public async Task A_wrong_password_and_an_unknown_name_get_the_same_401()
    {
        var (wrong, unknown) = (await shop.Clerk.LogIn("wrong"), await _user.LogIn());

        wrong.IsProblem(401, "INVALID_CREDENTIALS");
        Assert.Equal(wrong.Text, unknown.Text);
    }

    [Fact]
    public async Task A_taken_username_is_409() =>
        (await _user.Post("/api/users", new { username = shop.Clerk.Name.ToUpperInvariant(), email = _user.Email, password = Customer.Password }))
            .IsProblem(409, "USERNAME_TAKEN");

    [Theory]
    [InlineData("a b", "a@example.com, b@example.com")]
    [InlineData("ann\n", "a@example.com\r\nBcc: b@example.com")]
    [InlineData("", "Ann <a@example.com>")]
    public async Task Every_fault_of_a_registration_is_named(string username, string email) =>
        (await _user.Post("/api/users", new { username, email, password = "short" })).Blames("username", "email", "password");

    [Fact]
    public async Task An_address_outside_the_allow_list_is_403_but_only_with_the_right_password()
    {
        (await _user.Register("192.0.2.0/24", "2001:db8::1")).Is(201);

        (await _user.LogIn()).IsProblem(403, "ADDRESS_NOT_ALLOWED");
        (await _user.LogIn("wrong")).Is(401);
    }

    [Theory]
    [InlineData("127.0.0.1")]
    [InlineData("127.0.0.0/8")]
    public async Task An_address_on_the_allow_list_gets_a_token(string entry)
    {
        (await _user.Register("192.0.2.7", entry)).Is(201);

        (await _user.LogIn()).Is(200);
    }

    [Theory]
    [InlineData("10.1")]
    [InlineData("010.0.0.1")]
    [InlineData("10.0.0.0/33")]
    [InlineData("10.0.0.1 10.0.0.2")]
    [InlineData("::ffff:10.0.0.1")]
    [InlineData("[::1]:80")]
    [InlineData("")]
    [InlineData(null)]
    public async Task An_entry_that_is_not_plainly_an_address_is_refused(string? entry) =>
        Assert.StartsWith("allowedAddresses", Assert.Single((await _user.Register([entry])).Is(400).Json["errors"].AsObject()).Key);

    [Fact]
    public async Task A_user_changes_their_allow_list_but_cannot_lock_themselves_out()
    {
        var user = await shop.JoinAsync();

        (await user.Put("/api/me/addresses", new { addresses = new[] { "192.0.2.7" } })).Blames("addresses");
        (await user.Put("/api/me/addresses", new { addresses = new[] { "127.0.0.1" } })).Is(200);
        Assert.Equal("127.0.0.1", (string)Assert.Single((await user.Get("/api/me")).Json["allowedAddresses"].AsArray()));
    }

    [Fact]
    public async Task Guesses_sent_together_get_ten_tries_and_then_even_the_password_is_refused()
    {
        await _user.Register();

        var guesses = await Task.WhenAll(Enumerable.Range(0, 14).Select(_ => _user.LogIn("guess")));

        Assert.Equal([.. Enumerable.Repeat(401, 10), 429, 429, 429, 429], guesses.Select(reply => reply.Status).Order());
        Assert.Equal("900", (await _user.LogIn()).Is(429).Headers["Retry-After"]);
        (await shop.Clerk.LogIn()).Is(200);
    }

    [Fact]
    public async Task No_file_or_log_holds_a_password_or_a_token()
    {
        var user = await shop.JoinAsync();
        var everything = shop.Sample.Process.Output;
        foreach (var path in Directory.GetFiles(shop.Sample.Folder, "*", SearchOption.AllDirectories))
        {
            using var file = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
            everything += await file.ReadToEndAsync();
        }

        Assert.Contains(user.Email, everything, StringComparison.Ordinal);
        Assert.DoesNotContain(Customer.Password, everything, StringComparison.Ordinal);
        Assert.DoesNotContain(user.Token, everything, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_user_sees_their_own_activity_newest_first()
    {
        var user = await shop.JoinAsync();
        await user.LogIn("wrong");
        var id = await user.AddBook(name: user.Name);
        await user.Send("PATCH", $"/api/books/{id}", new { price = 2 });
        var payment = (await user.Buy(id)).Json["id"];
        await user.Send("DELETE", $"/api/books/{id}");

        Assert.Equal(
            [
                $"Removed the book {user.Name}", $"Made payment {payment}", $"Changed the book {user.Name}", $"Added the book {user.Name}",
                "Failed to log in from 127.0.0.1", "Logged in from 127.0.0.1",
            ],
            (await user.Get("/api/activity")).Json.AsArray().Select(entry => (string)entry["text"]));
    }
}
