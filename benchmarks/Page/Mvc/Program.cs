using Microsoft.EntityFrameworkCore;

var builder = Work.Builder(args);
builder.Services.AddControllersWithViews();
builder.Services.AddDbContextPool<ShopContext>(options => options.UseSqlite(builder.Configuration["Sqlite:ConnectionString"]));
var app = builder.Build();
app.MapControllers();
app.Run();
