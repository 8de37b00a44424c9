using FastEndpoints;

var builder = Work.Builder(args);
builder.Services.AddWork().AddFastEndpoints();
var app = builder.Build();
app.UseFastEndpoints();
app.Run();
