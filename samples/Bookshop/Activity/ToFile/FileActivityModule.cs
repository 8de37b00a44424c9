namespace Bookshop.Activity.ToFile;

[Module]
[Needs<ActivityModule>]
public partial class FileActivityModule(string path = "App_Data/activity.jsonl")
{
    [Singleton]
    public IActivitySink Sink(IHostEnvironment host) => new FileSink(Path.GetFullPath(path, host.ContentRootPath));
}
