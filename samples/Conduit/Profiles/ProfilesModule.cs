using Conduit.Users;

namespace Conduit.Profiles;

[Module]
[Needs<UsersModule>]
public partial class ProfilesModule;
