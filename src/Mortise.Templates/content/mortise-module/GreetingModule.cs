namespace Template._1;

/// <summary>Serves <c>/greetings/{name}</c>.</summary>
/// <param name="word">In a host, the setting <c>Greeting:Word</c>.</param>
[Module]
public partial class GreetingModule(string word = "Hello")
{
    [Singleton]
    internal IGreeter Greeter() => new Greeter(word);
}
