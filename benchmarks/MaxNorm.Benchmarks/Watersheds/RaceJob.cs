using MaxNorm.Benchmarks.Labelers;
using MaxNorm.Benchmarks.Workloads;

namespace MaxNorm.Benchmarks.Watersheds;

/// <summary>A row of the race: a labeler's generated members, and another way to find its labels.</summary>
internal sealed record RaceJob<TLabel>(
    MarkedScene Scene,
    Func<GridSize, int, GridWorkspace> CreateWorkspace,
    Func<GridSize, int, long> WorkspaceBytes,
    Action<GridWorkspace, TLabel[], GridBox> Solve,
    Func<TLabel[]> FindRightLabels,
    bool HasPeers);

internal static class RaceJob
{
    public static RaceJob<bool> TwoLabels(MarkedScene scene)
    {
        var labeler = new FlatSides(scene.Gray, scene.Markers);
        return new(
            scene, FlatSides.CreateWorkspace, FlatSides.WorkspaceBytes,
            (workspace, labels, box) => labeler.Solve(workspace, labels, box),
            () => PlainSides(scene), HasPeers: true);
    }

    public static RaceJob<bool> TwoLabelsInAVolume(MarkedScene scene)
    {
        var labeler = new SolidSides(scene.Gray, index => scene.Markers[index] == 0 ? null : scene.Gray[index] > Scene.Threshold);
        return new(
            scene, SolidSides.CreateWorkspace, SolidSides.WorkspaceBytes,
            (workspace, labels, box) => labeler.Solve(workspace, labels, box),
            () => PlainSides(scene), HasPeers: true);
    }

    public static RaceJob<int> ManyLabels(MarkedScene scene)
    {
        var labeler = new FlatRegions(scene.Gray, scene.Markers);
        return new(
            scene, FlatRegions.CreateWorkspace, FlatRegions.WorkspaceBytes,
            (workspace, labels, box) => labeler.Solve(workspace, labels, box),
            () => PlainRegions.Of(scene, cell => scene.Markers[cell]), HasPeers: true);
    }

    public static RaceJob<bool> Signed(MarkedScene scene)
    {
        var random = new Random(1);
        var labeler = new SignedWeights([.. Enumerable.Range(0, 3 * scene.Gray.Length).Select(_ => (int)random.NextInt64())]);
        return new(
            scene, SignedWeights.CreateWorkspace, SignedWeights.WorkspaceBytes,
            (workspace, labels, box) => labeler.Solve(workspace, labels, box),
            () => SolveAsAGraph(labeler.ToProblem(scene.Size)), HasPeers: false);
    }

    public static RaceJob<bool> GeneralTables(MarkedScene scene, Workload workload)
    {
        GridCosts costs = WorkloadMaker.Make(workload, scene.Size.Width);
        var labeler = new StoredCostLabeler(costs);
        return new(
            scene, StoredCostLabeler.CreateWorkspace, StoredCostLabeler.WorkspaceBytes,
            (workspace, labels, box) => labeler.Solve(workspace, labels, box),
            () => SolveAsAGraph(costs.ToProblem()), HasPeers: false);
    }

    private static bool[] PlainSides(MarkedScene scene) => PlainRegions.Of(scene, cell => scene.Gray[cell] > Scene.Threshold);

    private static bool[] SolveAsAGraph(LabelingProblem<int> problem)
    {
        bool[] labels = new bool[problem.VertexCount];
        IncrementalSolver.Solve(problem, labels);
        return labels;
    }
}
