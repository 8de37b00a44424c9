using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Models;

/// <summary>A call of a constructor or method, with the services that it takes.</summary>
/// <param name="Target">What stands before the argument list: <c>new global::Shop.Basket</c>, or a method's name.</param>
/// <param name="Members">Required and <c>[Inject]</c> members, set in an object initializer.</param>
internal sealed record Call(string Target, EquatableArray<Argument> Arguments, EquatableArray<Argument> Members = default)
{
    public IEnumerable<Need> Needs
    {
        get
        {
            for (var i = 0; i < Arguments.Count + Members.Count; i++)
            {
                if ((i < Arguments.Count ? Arguments[i] : Members[i - Arguments.Count]).Need is { } need)
                {
                    yield return need;
                }
            }
        }
    }

    /// <summary>A call of which only the needs matter.</summary>
    public static Call Taking(IEnumerable<Need> needs) => new("", needs.Select(need => new Argument(need)).ToEquatableArray());

    /// <summary>The call as C#, given the C# for each need and its position in <see cref="Needs"/>.</summary>
    public string Code(Func<Need, int, string> resolve)
    {
        var position = 0;
        string Write(Argument argument) => argument.Need is { } need ? argument.Text + resolve(need, position++) : argument.Text;

        var call = $"{Target}({string.Join(", ", Arguments.Select(Write))})";
        return Members.Count == 0 ? call : $"{call} {{ {string.Join(", ", Members.Select(Write))} }}";
    }
}

/// <param name="Text">The whole argument when there is no need; else what goes before the service, such as <c>Clock = </c>.</param>
internal sealed record Argument(Need? Need, string Text = "");
