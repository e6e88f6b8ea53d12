namespace MaxNorm.Samples.Scribble;

/// <summary>The labels under one set of costs, with the workspace that lets an edit redo only the tiles that it touches.</summary>
internal sealed class Solution(Evidence evidence, byte[] markers) : IDisposable
{
    private readonly Outliner outliner = new(evidence, markers);
    private readonly GridWorkspace workspace = Outliner.CreateWorkspace(evidence.Size, Environment.ProcessorCount);

    public Evidence Evidence => evidence;

    public byte[] Labels { get; } = new byte[markers.Length];

    public void SolveAfresh(CancellationToken cancellation) => outliner.Solve(workspace, Labels, progress: null, cancellation);

    /// <summary>Follows a change of the markers, and gives the place where the outline is faintest, if there is an outline.</summary>
    public Cell? Follow(GridBox changed) =>
        outliner.Solve(workspace, Labels, changed) is { Cost: > 0, Bottleneck: { } faintest } ? evidence.Size.CellAt(faintest.First) : null;

    public void Dispose() => workspace.Dispose();
}
