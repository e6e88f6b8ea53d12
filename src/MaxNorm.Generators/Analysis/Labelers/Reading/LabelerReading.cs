using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Model;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>A well-formed labeler, with each of its members evaluated once for all the checks.</summary>
internal sealed class LabelerReading
{
    private LabelerReading(INamedTypeSymbol type, LabelerModel model, Compilation compilation, CancellationToken cancellation)
    {
        (Type, Model, Cancellation) = (type, model, cancellation);
        var pool = new ValuePool();
        Members =
        [
            .. Mark.In(type).GroupBy(mark => mark.Role)
                .SelectMany(marks => marks.GroupBy(mark => mark.Member, SymbolEqualityComparer.Default))
                .Select(marks => new MemberReading(marks.First(), pool, compilation, cancellation)),
        ];
        Pairs = [.. Members.Where(member => member.Role == Role.Pairwise)];
    }

    public INamedTypeSymbol Type { get; }

    public LabelerModel Model { get; }

    public CancellationToken Cancellation { get; }

    public IReadOnlyList<MemberReading> Members { get; }

    public IReadOnlyList<MemberReading> Pairs { get; }

    public MemberReading? Unary => Single(Role.Unary);

    public MemberReading? Seed => Single(Role.Seed);

    public MemberReading? Mask => Single(Role.Mask);

    /// <summary>Whether its terms reach every cell from every other, mask aside.</summary>
    public bool IsConnected => HasStep(new(1, 0, 0)) && HasStep(new(0, 1, 0)) && (!Model.Is3D || HasStep(new(0, 0, 1)));

    /// <summary>Null unless the type is a labeler of this project that has no errors.</summary>
    public static LabelerReading? Of(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation) =>
        type.IsLabeler()
        && SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, compilation.Assembly)
        && LabelerParser.Parse(type, compilation, report: null, cancellation) is { } model
            ? new(type, model, compilation, cancellation)
            : null;

    public List<Offset> OffsetsOf(MemberReading pair) =>
        [.. Model.Pairs.Where(term => term.Cost.Member.Name.TrimStart('@') == pair.Name).Select(term => term.Offset)];

    private bool HasStep(Offset step) => Model.Pairs.Any(pair => pair.Offset == step || pair.Offset == step.Mirror);

    private MemberReading? Single(Role role) => Members.FirstOrDefault(member => member.Role == role);
}
