using System.Numerics;

namespace MaxNorm.Engines.Graphs;

/// <summary>What both solvers do around their algorithms: argument checks, progress, cancellation and the result.</summary>
internal sealed class SolveMonitor(IProgress<double>? progress, CancellationToken cancellation)
{
    private const int MaxReports = 100;

    private long total;
    private long done;
    private long nextReport;

    public CancellationToken Cancellation => cancellation;

    /// <summary>How many arcs all searches have followed. Tests bound the work with it.</summary>
    public long SearchSteps { get; set; }

    /// <summary>Runs an algorithm. The caller's labels are written last, so that any failure leaves them alone.</summary>
    public LabelingResult<T> Run<T>(
        Func<LabelingProblem<T>, SolveMonitor, bool[]> algorithm, LabelingProblem<T> problem, Span<bool> labels)
        where T : unmanaged, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(problem);
        problem.CheckLength(labels);
        cancellation.ThrowIfCancellationRequested();
        progress?.Report(0);

        bool[] answer = algorithm(problem, this);
        LabelingResult<T> result = problem.ResultOf(answer, cancellation);
        progress?.Report(1);
        answer.CopyTo(labels);
        return result;
    }

    /// <summary>Sets the number of levels and vertices that the solve has to go through.</summary>
    public void Plan(long count) => (total, nextReport) = (count, (count / MaxReports) + 1);

    /// <summary>Counts some of those as done, checks for cancellation, and reports progress if it is due.</summary>
    public void Advance(int count)
    {
        cancellation.ThrowIfCancellationRequested();
        done += count;
        if (done >= nextReport && done < total)
        {
            nextReport = done + (total / MaxReports) + 1;
            progress?.Report((double)done / total);
        }
    }
}
