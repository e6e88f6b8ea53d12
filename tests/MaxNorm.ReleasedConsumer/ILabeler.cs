using System.Numerics;

namespace MaxNorm.ReleasedConsumer;

/// <summary>A labeler's generated members, and its declaration once more in plain terms.</summary>
internal interface ILabeler<T>
    where T : unmanaged, INumber<T>
{
    static abstract GridWorkspace CreateWorkspace(GridSize size);

    static abstract long WorkspaceBytes(GridSize size);

    LabelingResult<T> Solve(GridSize size, Span<bool> labels, CancellationToken cancellation);

    LabelingResult<T> Solve(GridWorkspace workspace, Span<bool> labels, IProgress<double>? progress, CancellationToken cancellation);

    LabelingProblem<T> ToProblem(GridSize size);

    Definition<T> Define();
}
