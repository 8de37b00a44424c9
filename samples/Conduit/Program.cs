using Conduit;

var builder = WebApplication.CreateSlimBuilder(args);
builder.UseMortise<AppContainer>();

var app = builder.Build();
app.UseCors();
app.UseAuthentication();
app.UseAuthorization();
app.MapGroup("/api").MapMortise();
app.Run();
