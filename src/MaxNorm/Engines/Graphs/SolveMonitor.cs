using System.Numerics;

namespace MaxNorm.Engines.Graphs;

/// <summary>What every solve of a problem does around its algorithm: argument checks, progress, cancellation and the result.</summary>
internal sealed class SolveMonitor
{
    private const int MaxReports = 100;

    private readonly IProgress<double>? progress;
    private long total;
    private long done;
    private long nextReport;

    private SolveMonitor(IProgress<double>? progress, CancellationToken cancellation) => (this.progress, Cancellation) = (progress, cancellation);

    public CancellationToken Cancellation { get; }

    /// <summary>Runs an algorithm. The caller's labels are written last, so that any failure leaves them alone.</summary>
    public static LabelingResult<T> Run<T>(
        Func<LabelingProblem<T>, SolveMonitor, bool[]> algorithm,
        LabelingProblem<T> problem,
        Span<bool> labels,
        IProgress<double>? progress,
        CancellationToken cancellation)
        where T : unmanaged, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(problem);
        problem.CheckLength(labels);
        cancellation.ThrowIfCancellationRequested();
        progress?.Report(0);

        bool[] answer = algorithm(problem, new SolveMonitor(progress, cancellation));
        LabelingResult<T> result = problem.ResultOf(answer, cancellation);
        progress?.Report(1);
        answer.CopyTo(labels);
        return result;
    }

    /// <summary>Sets the number of steps that the solve takes.</summary>
    public void Plan(long steps) => (total, nextReport) = (steps, (steps / MaxReports) + 1);

    public void Advance(int steps)
    {
        Cancellation.ThrowIfCancellationRequested();
        done += steps;
        if (done >= nextReport && done < total)
        {
            nextReport = done + (total / MaxReports) + 1;
            progress?.Report((double)done / total);
        }
    }
}
