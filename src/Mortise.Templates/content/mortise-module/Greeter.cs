namespace Template._1;

/// <summary>A later module can override or extend this.</summary>
public interface IGreeter
{
    string Greet(string name);
}

internal sealed class Greeter(string word) : IGreeter
{
    public string Greet(string name) => $"{word}, {name}!";
}
