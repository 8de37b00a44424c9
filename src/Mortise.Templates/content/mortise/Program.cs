using Template._1;

var builder = WebApplication.CreateSlimBuilder(args);
builder.UseMortise<AppContainer>();

var app = builder.Build();
app.MapMortise();
app.Run();
