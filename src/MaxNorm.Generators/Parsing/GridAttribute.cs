using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.Generators.Parsing;

/// <summary>Reads the arguments of <c>[GridLabeler]</c>.</summary>
internal sealed class GridAttribute(AttributeData attribute, Reporter reporter)
{
    public const string Name = "GridLabeler";

    public const string EvenTies = nameof(EvenTies);

    private const string Partition = nameof(Partition);
    private const string Wrap = nameof(Wrap);
    private const string Width = nameof(Width);
    private const string Height = nameof(Height);
    private const string Depth = nameof(Depth);
    private const int AxisX = 1;
    private const int AxisY = 2;
    private const int AxisZ = 4;

    public Location NeighborhoodLocation => Locate(argument => argument.NameEquals is null);

    public bool HasEvenTies => IsSet(attribute, EvenTies);

    public bool IsPartition => IsSet(attribute, Partition);

    /// <summary>Whether a type is declared as a partition, however unfit it may be for one.</summary>
    public static bool DeclaresPartition(INamedTypeSymbol type) =>
        type.GetAttributes().Any(attribute => KnownTypes.IsGridLabeler(attribute) && IsSet(attribute, Partition));

    /// <summary>The neighborhood's forward offsets, or null if the attribute is too broken to tell.</summary>
    public IReadOnlyList<Offset>? ParseNeighborhood()
    {
        var offsets = attribute.ConstructorArguments is [{ Value: int value }] ? Neighborhoods.ForwardOffsets(value) : null;
        if (offsets is null)
            reporter.Report(Rules.InvalidAttribute, NeighborhoodLocation, Name, "give it one of the named values of Neighborhood");

        foreach (var argument in attribute.NamedArguments.Where(argument => argument.Value.Value is not (int or bool)))
            reporter.Report(Rules.InvalidAttribute, Locate(argument.Key), Name, $"give {argument.Key} a constant value");
        return offsets;
    }

    public WrapAxes ParseWrap(bool is3D)
    {
        int axes = ValueOf(Wrap) ?? 0;
        if ((axes & ~(AxisX | AxisY | AxisZ)) != 0)
            reporter.Report(Rules.InvalidAttribute, Locate(Wrap), Name, "combine only Axes.X, Axes.Y and Axes.Z in Wrap");
        else if ((axes & AxisZ) != 0 && !is3D)
            reporter.Report(Rules.MissingAxis, LocateWrapZ(), "Wrapping Axes.Z");
        return new WrapAxes((axes & AxisX) != 0, (axes & AxisY) != 0, (axes & AxisZ) != 0);
    }

    public FixedSize? ParseSize(bool is3D)
    {
        if (!is3D && ValueOf(Depth) is not null)
            reporter.Report(Rules.MissingAxis, Locate(Depth), Depth);

        string[] axes = is3D ? [Width, Height, Depth] : [Width, Height];
        if (axes.FirstOrDefault(axis => ValueOf(axis) is not null) is not { } firstGiven)
            return null;

        foreach (string axis in axes.Where(axis => ValueOf(axis) <= 0))
            reporter.Report(Rules.InvalidFixedSize, Locate(axis), axis);
        string missing = string.Join(" and ", axes.Where(axis => ValueOf(axis) is null));
        if (missing.Length > 0)
            reporter.Report(Rules.InvalidFixedSize, Locate(firstGiven), missing);

        return new FixedSize(ValueOf(Width) ?? 1, ValueOf(Height) ?? 1, ValueOf(Depth) ?? 1);
    }

    /// <summary>Even ties are the tile engine's, so they need a labeler that always solves by tiles.</summary>
    public void CheckEvenTies(LabelerModel model)
    {
        if (!model.HasEvenTies)
            return;

        if (model.IsPartition)
            reporter.Report(Rules.PartitionWithEvenTies, Locate(EvenTies));
        else if (model.PairMembers.FirstOrDefault(cost => !cost.IsSymmetric) is { } general)
            reporter.Report(Rules.EvenTiesNeedSymmetry, Locate(EvenTies), general.Member.Name.TrimStart('@'));
        else if (model.Size is not null)
            reporter.Report(Rules.EvenTiesWithFixedSize, Locate(EvenTies));
    }

    public void CheckStack(LabelerModel model)
    {
        if (model.Size is not { } size)
            return;

        var location = Locate(argument => NameOf(argument) is Width or Height or Depth);
        if (model.Label is not null)
            reporter.Report(model.IsPartition ? Rules.PartitionWithFixedSize : Rules.FixedSizeWithManyLabels, location);
        if (model.Label is not null || StackBudget.Bytes(model, size) <= StackBudget.Limit)
            return;

        const int KiB = 1024;
        string lengths = FormattableString.Invariant($"{size.Width} x {size.Height}")
            + (model.Is3D ? FormattableString.Invariant($" x {size.Depth}") : "");
        reporter.Report(Rules.FixedSizeTooLarge, location, lengths, Math.Ceiling(StackBudget.Bytes(model, size) / KiB), StackBudget.Limit / KiB);
    }

    private static bool IsSet(AttributeData attribute, string flag) =>
        attribute.NamedArguments.Any(argument => argument.Key == flag && argument.Value.Value is true);

    private static string? NameOf(AttributeArgumentSyntax argument) => argument.NameEquals?.Name.Identifier.ValueText;

    private int? ValueOf(string name) => attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value as int?;

    private IEnumerable<AttributeArgumentSyntax> Arguments => attribute.Syntax()?.ArgumentList?.Arguments ?? default;

    private Location Locate(string name) => Locate(argument => NameOf(argument) == name);

    private Location Locate(Func<AttributeArgumentSyntax, bool> wanted) => Arguments.Where(wanted).Cover() ?? attribute.GetLocation();

    private Location LocateWrapZ() =>
        Arguments.Where(argument => NameOf(argument) == Wrap)
            .SelectMany(argument => argument.DescendantNodes().OfType<MemberAccessExpressionSyntax>())
            .FirstOrDefault(access => access.Name.Identifier.ValueText == "Z")?.GetLocation() ?? Locate(Wrap);
}
