using Mortise;
using Mortise.Web;

var builder = Work.Builder(args);
builder.UseMortise<AppContainer>();
var app = builder.Build();
app.MapMortise();
app.Run();
