using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Models;

namespace Mortise.Generators.Web.Emitting;

/// <summary>Writes the class that reads one kind of input from a request.</summary>
internal sealed class InputEmitter(CodeWriter code, InputModel input)
{
    /// <param name="isStored">Whether an action lays requests over stored entities of this type.</param>
    public void Emit(bool isStored)
    {
        ValueCode.Suppress(code, input.Members.SelectMany(member => member.Rules.Append(member.Comparison?.Rule)));
        using var type = code.Block($"private static class {input.Reader}");
        foreach (var member in input.Members)
        {
            code.Line($"public static readonly InputMember {ValueCode.MemberName(member)} = {ValueCode.Declaration(member)};");
        }

        var named = input.Members.Where(member => member.Source != Source.Others).Select(ValueCode.MemberName);
        code.Line($"private static readonly InputMember[] All = [{string.Join(", ", named)}];").Line();
        using (code.Block($"public static {input.Type} Read(Field input)"))
        {
            using (code.Block("if (!input.IsObject())"))
            {
                code.Line("return default;");
            }

            code.Line();
            if (input.Derived.Count > 0)
            {
                ChooseDerived();
            }

            if (input.CanBeMade)
            {
                Fields(input.Members);
                Make();
                Validate(input.Members, isStored: false);
            }
        }

        if (isStored && input.CanBeMade)
        {
            Fill();
        }
    }

    private static string Field(MemberModel member) => member.Local + "Field";

    private static string Value(MemberModel member) => member.Local + "Value";

    private static string Name(MemberModel member) => CodeWriter.Identifier(member.Name);

    /// <summary>Whether the member must not be left null, which its default may be.</summary>
    private static bool NeedsValue(MemberModel member) => member.Shape is { IsNullable: false, IsStruct: false };

    private void ChooseDerived()
    {
        code.Line($"var tag = new InputMember({CodeWriter.Quote(input.Discriminator)}) {{ SentAs = {CodeWriter.Quote(input.Discriminator)} }};");
        using (code.Block("switch (input.Discriminator(tag))"))
        {
            foreach (var derived in input.Derived.GroupBy(derived => derived.Tag).Select(same => same.First()))
            {
                var asksBase = input.AsksValidators && derived.Reader != input.Reader;
                code.Line($"case {CodeWriter.Quote(derived.Tag)}:")
                    .Line(derived.Reader == input.Reader && input.CanBeMade ? "    break;"
                        : asksBase ? $"    return input.AskValidators<{input.Type}>({derived.Reader}.Read(input), All);"
                        : $"    return {derived.Reader}.Read(input);");
            }

            if (input.CanBeMade)
            {
                code.Line("case null:").Line("    break;");
            }

            var choices = CodeWriter.Quote("must be one of " + string.Join(", ", input.Derived.Select(derived => derived.Tag)));
            code.Line("default:").Line($"    return input[tag].Refuse<{input.Type}>({choices});");
        }

        code.Line();
    }

    private void Fields(IEnumerable<MemberModel> members)
    {
        foreach (var member in members)
        {
            var lookup = member.Source switch
            {
                Source.Usual => $"input[{ValueCode.MemberName(member)}]",
                Source.Others => "input.Others(All)",
                _ => ValueCode.Lookup(member, "input.Binder", ValueCode.MemberName(member)),
            };
            code.Line($"var {Field(member)} = {lookup};");
        }

        if (input.RefusesOthers)
        {
            code.Line("input.RefuseOthers(All);");
        }
    }

    /// <summary>Every value is read before the user's code sees any, so that a constructor that throws hides no error.</summary>
    private void Make()
    {
        foreach (var member in input.Members)
        {
            var fallback = member.Assignment is Assignment.Argument or Assignment.Required ? member.Default : $"default({member.Shape.FullType})";
            code.Line($"{member.Shape.FullType} {Value(member)} = {ValueCode.Read(member, Field(member), fallback, isOfForm: true)};");
        }

        code.Line().Line($"{input.Type} result;");
        using (code.Block("try"))
        {
            var required = input.Members.Where(member => member.Assignment == Assignment.Required)
                .Select(member => $"{Name(member)} = {Value(member)}")
                .Concat(input.Unbound)
                .ToList();
            var inits = input.Members.Where(member => member.Assignment == Assignment.Init).ToList();
            if (inits.Count > 0)
            {
                code.Line("// An init-only member can't be skipped, so one that wasn't sent copies its default.")
                    .Line($"var defaults = {New(input.Arguments, required)};");
            }

            var initializers = inits.Select(
                member => $"{Name(member)} = {ValueCode.IsLeftOut(member, Field(member), isOfForm: true)} ? {Kept(member, "defaults")} : {Value(member)}");
            code.Line($"result = {New(input.Arguments, [.. required, .. initializers])};");
            foreach (var member in input.Members.Where(member => member.Assignment == Assignment.Setter))
            {
                code.Line($"if (!{ValueCode.IsLeftOut(member, Field(member), isOfForm: true)}) result.{Name(member)} = {Value(member)};");
                if (NeedsValue(member))
                {
                    code.Line($"else if (result.{Name(member)} is null) result.{Name(member)} = {ValueCode.Read(member, Field(member), null, isOfForm: true)};");
                }
            }
        }

        Catch("default");
    }

    private void Fill()
    {
        var members = input.Members.Where(member => member.IsEditable).ToList();
        code.Line().Line("// A PUT puts what it leaves out back to its default, and a PATCH keeps it.");
        using var method = code.Block($"public static {input.Type} Fill(Field input, {input.Type} result)");
        Fields(members);
        using (code.Block("try"))
        {
            if (members.Exists(member => member.Assignment == Assignment.Setter))
            {
                var arguments = input.Arguments.Select(argument => input.Members.FirstOrDefault(member => Value(member) == argument) is { } member
                    ? $"result.{Name(member)}"
                    : argument);
                var required = input.Members.Where(member => member.Assignment == Assignment.Required)
                    .Select(Name)
                    .Concat(input.Unbound.Select(unbound => unbound.Split(' ')[0]));
                code.Line($"var defaults = {New(arguments, [.. required.Select(name => $"{name} = result.{name}")])};");
            }

            foreach (var member in members)
            {
                var fallback = member.Assignment == Assignment.Setter ? Kept(member, "defaults") : member.Default;
                var stays = member.IsVersion ? "IsOmitted" : "IsKept";
                code.Line($"if (!{Field(member)}.{stays}) result.{Name(member)} = {ValueCode.Read(member, Field(member), fallback, isOfForm: true)};");
            }
        }

        Catch("result");
        Validate(members, isStored: true);
    }

    /// <summary>The member's default. Where that is a null that the type doesn't allow, reading the absent field gives an empty list or the error.</summary>
    private static string Kept(MemberModel member, string defaults) =>
        NeedsValue(member) ? $"({defaults}.{Name(member)} ?? ({ValueCode.Read(member, Field(member), null, isOfForm: true)}))" : $"{defaults}.{Name(member)}";

    private string New(IEnumerable<string> arguments, List<string> initializers) =>
        $"new {input.Type}({string.Join(", ", arguments)})" + (initializers.Count == 0 ? "" : $"\n{{\n    {string.Join(",\n    ", initializers)},\n}}");

    private void Catch(string result)
    {
        using (code.Block("catch (Exception exception) when (input.IsRefusedBy(exception))"))
        {
            code.Line($"return {result};");
        }

        code.Line();
    }

    private void Validate(IEnumerable<MemberModel> members, bool isStored)
    {
        foreach (var member in members)
        {
            // What a PATCH leaves alone is not the client's to answer for.
            var guard = isStored ? $"if (!{Field(member)}.IsKept) " : "";
            if (ValueCode.Check(member, Field(member), "result", $"result.{Name(member)}") is { } check)
            {
                code.Line(guard + check);
            }

            if (member.Comparison is { } compare)
            {
                var other = $"result.{CodeWriter.Identifier(compare.Other)}, {CodeWriter.Quote(compare.OtherLabel)}";
                code.Line($"{guard}{Field(member)}.Compare(result.{Name(member)}, {other}, {compare.Rule});");
            }
        }

        if (input.Rules is { } rules)
        {
            code.Line($"input.CheckWhole(result, All, [{string.Join(", ", rules)}]);");
        }

        code.Line(input.AsksValidators ? "return input.AskValidators(result, All);" : "return result;");
    }
}
