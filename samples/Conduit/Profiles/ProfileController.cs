using Conduit.Users;
using Microsoft.AspNetCore.Authorization;

namespace Conduit.Profiles;

[Route("/profiles")]
public class ProfileController(UserRepository users, Repository<Follow> follows) : Controller
{
    [Get("{username}")]
    public async Task<ProfileResponse> Get(string username)
    {
        var user = await FindAsync(username);
        return Show(user, await follows.ExistsAsync((User.Id, user.Id)));
    }

    [Post("{username}/follow"), Authorize]
    public async Task<ProfileResponse> Follow(string username)
    {
        var user = await FindAsync(username);
        await follows.SaveAsync(new(User.Id, user.Id));
        return Show(user, following: true);
    }

    [Delete("{username}/follow"), Authorize]
    public async Task<ProfileResponse> Unfollow(string username)
    {
        var user = await FindAsync(username);
        await follows.RemoveAsync((User.Id, user.Id));
        return Show(user, following: false);
    }

    private static ProfileResponse Show(User user, bool following) => new(new(user.Username, user.Bio, user.Image, following));

    private async Task<User> FindAsync(string username) => await users.FindByNameAsync(username) ?? throw new NotFoundException("profile not found");
}
