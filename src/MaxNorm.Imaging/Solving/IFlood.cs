namespace MaxNorm.Imaging.Solving;

/// <summary>The members that the generator gives each labeler, so that one method can run any of them.</summary>
internal interface IFlood<TCost>
    where TCost : unmanaged
{
    static abstract GridWorkspace CreateWorkspace(GridSize size, int threads);

    LabelingResult<TCost> Solve(
        GridSize size, scoped Span<int> labels, IProgress<double>? progress, CancellationToken cancellation);

    LabelingResult<TCost> Solve(
        GridWorkspace workspace, scoped Span<int> labels, IProgress<double>? progress, CancellationToken cancellation);
}
