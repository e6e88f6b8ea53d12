using MaxNorm.Engines.Bands;

namespace MaxNorm.Generators.Model;

/// <summary>Which engine a declaration gets, and its dimensions.</summary>
internal sealed class EnginePlan
{
    /// <summary>Tiles of the usual size take steps up to this long.</summary>
    private const int LongestShortStep = 4;

    public EnginePlan(LabelerModel model)
    {
        List<CostMember> pairs = [.. model.Pairs.Select(pair => pair.Cost)];
        AddsTables = pairs.Any(cost => cost.Form is CostForm.Entry or CostForm.Table);
        Searches = !pairs.All(cost => cost.IsSymmetric);
        UsesTiles = !Searches && !model.IsPartition;
        bool needsTiles = model.Label is not null || model.HasEvenTies;
        FallsBackOnBands = UsesTiles && !needsTiles && model.Pairs.Any(pair => pair.Offset.Reach > LongestShortStep);
        UsesBands = Searches || FallsBackOnBands || model.Size is not null;

        int unary = model.Unary is null ? 0 : 1;
        LevelsPerCell = unary + pairs.Sum(MostLevels);
        RowsPerCell = unary + pairs.Sum(cost => AddsTables ? 1 : Math.Max(1, MostLevels(cost)));
        SlotBits = WorkspaceLayout.SlotBits(pairs.Count);
        RowBytes = WorkspaceLayout.RowBytes(pairs.Count);
    }

    /// <summary>Whether some table's levels are unknown until run time, so that the sweep hands over whole tables.</summary>
    public bool AddsTables { get; }

    /// <summary>False if every pairwise term is symmetric, so that a spanning forest does the whole job.</summary>
    public bool Searches { get; }

    public bool UsesTiles { get; }

    /// <summary>Whether long offsets could stretch the tiles until, on some grids, bands take far less memory.</summary>
    public bool FallsBackOnBands { get; }

    /// <summary>A solve on the stack goes by bands even if it is symmetric: a tile's scratch memory is several times the stack's budget.</summary>
    public bool UsesBands { get; }

    public int LevelsPerCell { get; }

    public int RowsPerCell { get; }

    public int SlotBits { get; }

    /// <summary>The size of an adjacency row.</summary>
    public int RowBytes { get; }

    private static int MostLevels(CostMember pair) => pair.Form switch
    {
        CostForm.Differ => 1,
        CostForm.Constant => new ConstantLevels(pair.Constants).Levels.Count,
        _ => 3,
    };
}
