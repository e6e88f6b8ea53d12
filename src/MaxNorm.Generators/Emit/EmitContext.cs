using System.Globalization;
using MaxNorm.Generators.Model;

namespace MaxNorm.Generators.Emit;

/// <summary>A model with the pieces of text that several emitters derive from it.</summary>
internal sealed class EmitContext(LabelerModel model)
{
    public LabelerModel Model { get; } = model;

    public EnginePlan Plan { get; } = new(model);

    public CodeWriter Code { get; } = new();

    public string Cost => Model.CostType.Keyword;

    public string Result => $"{Names.Api}::LabelingResult<{Cost}>";

    public string Label => Model.Label?.FullName ?? "bool";

    public string Labels => $"{Names.Sys}::Span<{Label}>";

    public bool Wraps => Model.Wrap != default;

    /// <summary>The periodic axes, as a last argument, or nothing.</summary>
    public string WrapArgument => Wraps ? ", Wrap" : "";

    /// <summary>The periodic axes, as an expression.</summary>
    public string WrapValue => Wraps ? "Wrap" : $"{Names.Api}::Axes.None";

    /// <summary>The offsets in term order, as a collection of tuples.</summary>
    public string OffsetList => $"[{string.Join(", ", Model.Pairs.Select(pair => $"({Arguments(pair.Offset)})"))}]";

    public string Topology => TypeName("Topology");

    public string Search => TypeName("Search");

    public string Graph => $"{Names.Core}::LevelGraph<{Topology}, {(Plan.Searches ? Search : Names.Core + "::NoSearch")}>";

    /// <summary>How the engine's methods take the labeler. A struct goes by reference, so that it is never copied.</summary>
    public string LabelerParameter => $"{(Passing.Length > 0 ? "scoped " : "")}{Passing}{Model.Host.FullName} labeler";

    public string LabelerArgument => Passing + "labeler";

    public string ThisArgument => Passing + "this";

    public string Passing => Model.Host.Kind switch
    {
        HostKind.Struct => "ref ",
        HostKind.ReadOnlyStruct => "in ",
        _ => "",
    };

    /// <summary>A number as C# spells it. Some cultures have a minus sign of their own.</summary>
    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Literal(bool value) => value ? "true" : "false";

    public static string Arguments(Offset offset) => $"{Number(offset.X)}, {Number(offset.Y)}, {Number(offset.Z)}";

    /// <summary>A line of a template that only some declarations need.</summary>
    public static string LineIf(bool needed, string line) => needed ? line : CodeWriter.Omit;

    /// <summary>A name for a type inside the engine that hides none of the labeler's type parameters.</summary>
    public string TypeName(string wanted)
    {
        IEnumerable<string> taken = Model.Host.Nesting.SelectMany(type => type.TypeParameters).Select(parameter => parameter.Split(' ').Last());
        return taken.Contains(wanted) ? TypeName(wanted + "_") : wanted;
    }

    /// <summary>The last parameters of the engine's solves.</summary>
    public string SolveParameters(string box) => $"scoped {Labels} labels, {box}{Names.Progress} progress, {Names.Token} cancellation";

    /// <summary>What tells the methods for one pairwise member from another's. Members may be overloads of one name, so it is a number.</summary>
    public string Suffix(CostMember cost) => Model.PairMembers is { Count: > 1 } members ? Number(members.IndexOf(cost) + 1) : "";

    /// <summary>How an exception's message names a member.</summary>
    public string DisplayName(Member member) => $"{Model.Host.Name}.{member.Name}".Replace("@", "");

    public string AccessorName(Member member) => $"Marked{Model.Members.IndexOf(member) + 1}";

    public string Call(Member member, params string[] arguments)
    {
        IEnumerable<string> passed = arguments.Select((argument, index) => member.PassesIn[index] ? "in " + Variable(argument) : argument);
        if (member.Accessor is not null) return $"{AccessorName(member)}({string.Join(", ", [member.IsStatic ? "default" : LabelerArgument, .. passed])})";
        return $"{(member.IsStatic ? Model.Host.FullName : "labeler")}.{member.Name}({string.Join(", ", passed)})";
    }

    // Only a variable can be passed with "in", and the table methods declare these two.
    private static string Variable(string argument) => argument switch
    {
        "false" => "no",
        "true" => "yes",
        _ => argument,
    };
}
