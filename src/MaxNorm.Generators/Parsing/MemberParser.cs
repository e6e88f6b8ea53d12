using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.Generators.Parsing;

/// <summary>Reads the marked members of one labeler, and holds them to one cost type.</summary>
internal sealed class MemberParser(Compilation compilation, Reporter reporter, CancellationToken cancellation)
{
    private readonly Dictionary<(ISymbol Member, Role Role), CostMember?> costs = [];
    private ISymbol? firstCost;

    /// <summary>The cost type of the first member that has a supported one.</summary>
    public CostType? CostType { get; private set; }

    /// <summary>The first of <paramref name="marks"/>, which all give <paramref name="what"/>; any other is an error.</summary>
    public static Mark? Single(IEnumerable<Mark> marks, string what, Reporter reporter)
    {
        Mark? first = null;
        foreach (var mark in marks)
        {
            if (first is null)
                first = mark;
            else
                reporter.Report(Rules.DuplicateMember, mark.Attribute.GetLocation(), first.Member.Name, what);
        }

        return first;
    }

    public Member? ParseSeedOrMask(Mark? mark) => mark is not null && Match(mark) is not null ? Describe(mark.Member) : null;

    /// <summary>Reads a cost member once, however many offsets it serves.</summary>
    public CostMember? ParseCost(Mark mark)
    {
        if (!costs.TryGetValue((mark.Member, mark.Role), out var cost))
            costs[(mark.Member, mark.Role)] = cost = ReadCost(mark);
        return cost;
    }

    private CostMember? ReadCost(Mark mark)
    {
        if (Match(mark) is not { } signature)
            return null;

        if (signature.ValueType.AsCostType() is not { } type)
        {
            reporter.Report(Rules.UnsupportedCostType, CostTypeLocation(mark.Member, signature), signature.ValueType);
            return null;
        }

        firstCost ??= mark.Member;
        CostType ??= type;
        if (type != CostType)
            reporter.Report(Rules.MixedCostTypes, CostTypeLocation(mark.Member, signature), mark.Member.Name, type.Keyword, firstCost.Name, CostType.Keyword);

        var constants = signature.Form == CostForm.Constant
            ? ConstantTableParser.Parse(mark, signature.ValueType, compilation, reporter, cancellation)
            : default;
        return new CostMember(Describe(mark.Member), signature.Form, constants);
    }

    private Signature? Match(Mark mark)
    {
        var signature = Signature.Of(mark);
        if (signature is null)
            reporter.Report(Rules.UnknownForm, mark.Member.NameLocation(), mark.Member.Name, mark.Role, Signature.Forms(mark.Role));
        return signature;
    }

    private Member Describe(ISymbol member) => member is IMethodSymbol method
        ? new(Identifiers.Escape(member.Name), member.IsStatic, method.Parameters.Select(parameter => parameter.RefKind != RefKind.None).ToEquatableArray(), AccessorOf(method))
        : new(Identifiers.Escape(member.Name), member.IsStatic, default, null);

    private Accessor? AccessorOf(IMethodSymbol method)
    {
        if (!Overloads.Hide(method, compilation))
            return null;

        // .NET 8 cannot bind an accessor in a generic type.
        if (method.ContainingType.IsGenericType)
            reporter.Report(Rules.HiddenByOverload, method.NameLocation(), method.Name);
        string reference = method.ReturnsByRef ? "ref " : method.ReturnsByRefReadonly ? "ref readonly " : "";
        return new Accessor(
            reference + method.ReturnType.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            method.Parameters.Count(parameter => parameter.Type.IsCell()));
    }

    private Location CostTypeLocation(ISymbol member, Signature signature)
    {
        var written = member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation) switch
        {
            MethodDeclarationSyntax method => method.ReturnType,
            PropertyDeclarationSyntax property => property.Type,
            _ => null,
        };
        if (signature.Form is CostForm.Table or CostForm.Constant or CostForm.Preference)
            written = written?.DescendantNodes().OfType<TypeArgumentListSyntax>().FirstOrDefault()?.Arguments.LastOrDefault() ?? written;
        return written?.GetLocation() ?? member.NameLocation();
    }
}
