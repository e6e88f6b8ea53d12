using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Order;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using MaxNorm.Benchmarks.Blocks;
using MaxNorm.Benchmarks.Running;
using MaxNorm.Benchmarks.Scoring;
using MaxNorm.Benchmarks.Watersheds;
using MaxNorm.Benchmarks.Workloads;

if (args is ["--score", .. var folders])
    return Scorer.Run(folders);
if (args is ["--race"])
    return Race.Run();
if (args is ["--photograph", var photograph])
    return PhotographRace.Run(photograph);
if (args is ["--huge"])
    return HugeVolume.Run();
if (args is ["--blocks", .. var volume])
    return BlockRun.Run(volume);

if (Options.Parse(args) is not Options options || args.Contains("--help"))
{
    Console.WriteLine(Options.Usage);
    return args.Contains("--help") ? 0 : 2;
}

foreach (Workload workload in Enum.GetValues<Workload>())
{
    if (!Agreement.HoldsOn(workload))
    {
        Console.Error.WriteLine($"The solvers disagree on the {workload} workload, so timing them would mean nothing.");
        return 1;
    }
}

var plan = new Plan(options.Scope);
IConfig config = ManualConfig.Create(DefaultConfig.Instance)
    .AddJob(Plan.Jobs)
    .AddFilter(new SimpleFilter(plan.Includes))
    .AddColumn(new SlowdownColumn())
    .AddLogicalGroupRules(BenchmarkLogicalGroupRule.ByParams)
    .WithOrderer(new DefaultOrderer(SummaryOrderPolicy.FastestToSlowest))
    .WithBuildTimeout(TimeSpan.FromMinutes(10))
    .HideColumns(
        Column.EvaluateOverhead, Column.IterationCount, Column.IterationTime, Column.LaunchCount, Column.RunStrategy,
        Column.Force, Column.MinInvokeCount, Column.UnrollFactor, Column.WarmupCount, Column.Error, Column.Median);

Summary[] summaries = [.. BenchmarkSwitcher.FromAssembly(typeof(Plan).Assembly).Run(options.Remaining, config)];
if (options.PlotFolder is not null)
    Plots.Save(summaries, options.PlotFolder);

Console.WriteLine(plan.Omissions);
bool failed = summaries.Length == 0 || summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success));
return failed ? 1 : 0;
