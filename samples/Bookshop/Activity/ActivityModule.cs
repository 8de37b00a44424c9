using Bookshop.Accounts;

namespace Bookshop.Activity;

/// <summary>It has no sink of its own. The app lists <c>DatabaseActivityModule</c> or <c>FileActivityModule</c>, and with neither the build fails.</summary>
[Module]
[Needs<AccountsModule>]
[Scoped<ActivityLog>]
[Alias<ILoginListener, ActivityLog>]
public partial class ActivityModule;
