using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.Generators.Parsing;

/// <summary>Turns a declaration into its model. The generator and the analyzer both call this, so they cannot disagree.</summary>
internal static class LabelerParser
{
    /// <summary>The model of <paramref name="type"/>, or null after at least one error has gone to <paramref name="report"/>.</summary>
    public static LabelerModel? Parse(INamedTypeSymbol type, Compilation compilation, Action<Diagnostic>? report, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var reporter = new Reporter(report);
        if (SingleAttribute(type, reporter) is not { } attribute)
            return null;

        var typeName = NameLocation(type, attribute);
        if (HostRules.Obstacle(type) is { } obstacle)
        {
            reporter.Report(Rules.CannotHoldLabeler, typeName, type.Name, obstacle);
            return null;
        }

        HostRules.CheckToolchain(compilation, attribute.GetLocation(), reporter);
        foreach (var current in type.SelfAndOuterTypes())
            HostRules.CheckPartial(current, reporter);

        var marks = Mark.In(type).ToList();
        var byRole = marks.ToLookup(mark => mark.Role);
        var members = new MemberParser(compilation, reporter, cancellation);
        foreach (var mark in marks.Where(mark => mark.IsCost))
            members.ParseCost(mark);
        var unary = MemberParser.Single(byRole[Role.Unary], "the unary cost", reporter);
        var seed = members.ParseSeedOrMask(MemberParser.Single(byRole[Role.Seed], "the seeds", reporter));
        var mask = members.ParseSeedOrMask(MemberParser.Single(byRole[Role.Mask], "the mask", reporter));

        var grid = new GridAttribute(attribute, reporter);
        var label = grid.IsPartition
            ? PartitionRules.Parse(marks, members, reporter)
            : LabelRules.Parse(type, marks, members, reporter);
        if (grid.ParseNeighborhood() is not { } neighborhood)
            return null;

        var topology = new Topology(neighborhood, byRole[Role.Pairwise], reporter);
        if (topology.HasRejectedOffset)
            return null;

        CheckCoverage(topology, hasUnary: unary is not null, members.CostType, (type.Name, typeName), grid, reporter);
        var wrap = grid.ParseWrap(topology.Is3D);
        var size = grid.ParseSize(topology.Is3D);
        var generated = new GeneratedMembers(type, hasFixedSize: size is not null, label);
        generated.CheckClashes(typeName, reporter);
        if (reporter.HasErrors)
            return null;

        var model = new LabelerModel(
            HostParser.Parse(type, marks, generated, compilation),
            members.CostType!,
            label,
            wrap,
            size,
            unary is null ? null : members.ParseCost(unary),
            topology.Covered.Select(term => new PairTerm(term.Offset, members.ParseCost(term.Mark)!)).ToEquatableArray(),
            seed,
            mask,
            grid.HasEvenTies,
            grid.IsPartition);
        grid.CheckEvenTies(model);
        grid.CheckStack(model);
        return reporter.HasErrors ? null : model;
    }

    private static AttributeData? SingleAttribute(INamedTypeSymbol type, Reporter reporter)
    {
        var attributes = type.GetAttributes().Where(KnownTypes.IsGridLabeler).ToList();
        if (attributes.Count == 1)
            return attributes[0];

        var location = attributes.LastOrDefault()?.GetLocation() ?? type.NameLocation();
        reporter.Report(Rules.InvalidAttribute, location, GridAttribute.Name, "apply it exactly once to a type");
        return null;
    }

    /// <summary>The type's name in the part that has the attribute.</summary>
    private static Location NameLocation(INamedTypeSymbol type, AttributeData attribute) =>
        (attribute.Syntax()?.Parent?.Parent as BaseTypeDeclarationSyntax)?.Identifier.GetLocation() ?? type.NameLocation();

    private static void CheckCoverage(Topology topology, bool hasUnary, CostType? costType, (string Name, Location Location) type, GridAttribute grid, Reporter reporter)
    {
        var uncovered = topology.Uncovered.ToList();
        var fixData = FixData.Of(FixData.Role, uncovered.Count > 0 ? nameof(Role.Pairwise) : nameof(Role.Unary))
            .Add(FixData.CostType, costType?.Keyword ?? "int");

        // The usual error for no terms suggests a unary one, which a partition cannot have.
        if (grid.IsPartition && uncovered.Count == 0 && !topology.Covered.Any())
            reporter.Report(Rules.PartitionWithoutTerms, type.Location, type.Name);
        else if (!grid.IsPartition && !hasUnary && !topology.Covered.Any())
            reporter.ReportFixable(Rules.NoTerms, type.Location, fixData, type.Name);
        else if (uncovered.Count > 0)
            reporter.ReportFixable(Rules.OffsetWithoutCost, grid.NeighborhoodLocation, fixData, string.Join(", ", uncovered));
        else if (topology.IdleMark is { } idle)
            reporter.Report(Rules.UnusedPairwise, idle.Attribute.GetLocation(), idle.Member.Name);
    }
}
