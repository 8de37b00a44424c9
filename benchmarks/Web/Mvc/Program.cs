var builder = Work.Builder(args);
builder.Services.AddWork().AddControllers();
var app = builder.Build();
app.MapControllers();
app.Run();
