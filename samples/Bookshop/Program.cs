using Bookshop;

// Settings and data are beside the executable, wherever it is started from, unless --contentRoot names another folder.
var builder = WebApplication.CreateSlimBuilder(["--contentRoot", AppContext.BaseDirectory, .. args]);
builder.UseMortise<AppContainer>();

var app = builder.Build();
app.UseRateLimiter();
app.UseAuthentication();
app.UseAuthorization();
app.MapMortise();
app.Run();
