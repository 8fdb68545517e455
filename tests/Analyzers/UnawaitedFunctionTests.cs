namespace Streams.Tests.Analyzers;

public class UnawaitedFunctionTests
{
    [Theory]
    [InlineData("numbers.[|ForEach|](async x => await SaveAsync(x));")]
    [InlineData("numbers.[|ForEach|](async delegate (int x) { await SaveAsync(x); });")]
    [InlineData("numbers.[|ForEach|](x => SaveAsync(x));")]
    [InlineData("numbers.[|ForEach|](Fire);")]
    [InlineData("await numbers.AsAsyncStream().[|ForEachAsync|](x => SaveAsync(x).ConfigureAwait(false));")]
    [InlineData("Action<int> save = async x => await SaveAsync(x); numbers.[|ForEach|](save);")]
    [InlineData("StreamExtensions.[|ForEach|](numbers, async x => await SaveAsync(x));")]
    [InlineData("return numbers.[|Peek|](async x => await SaveAsync(x));")]
    [InlineData("return numbers.[|Each|](async x => await SaveAsync(x));")]
    [InlineData("return numbers.[|Finally|](async () => await SaveAsync(0));")]
    [InlineData("numbers.Parallel(4).[|ForEach|](async x => await SaveAsync(x));")]
    [InlineData("return numbers.Parallel(4).[|Peek|](x => SaveAsync(x));")]
    [InlineData("return numbers.Parallel(4).[|Map|](async x => await SaveAsync(x));")]
    [InlineData("return numbers.Parallel(4).[|Map|](SaveAsync);")]
    [InlineData("return numbers.AsAsyncStream().[|Peek|](async x => await SaveAsync(x));")]
    public Task Fires(string code) => Sample.Fires("STR005", code);

    [Theory]
    [InlineData("numbers.ForEach(x => Save(x));")]
    [InlineData("numbers.ForEach(list.Add);")]
    [InlineData("numbers.ForEach(x => SaveAsync(x).Wait());")]
    [InlineData("numbers.ForEach(x => _ = SaveAsync(x));")]
    [InlineData("numbers.ForEach(x => { _ = Task.Run(async () => await SaveAsync(x)); });")]
    [InlineData("var tasks = new List<Task>(); numbers.ForEach(x => tasks.Add(SaveAsync(x)));")]
    [InlineData("var tasks = new Task[9]; numbers.ForEach(x => tasks[x] = SaveAsync(x));")]
    [InlineData("var tasks = new Queue<Task>(); numbers.ForEach(x => tasks.Dequeue());")]
    [InlineData("await Task.WhenAll(numbers.Map(async x => await SaveAsync(x)));")]
    [InlineData("foreach (var task in numbers.Map(SaveAsync)) await task;")]
    [InlineData("await numbers.Fold(Task.CompletedTask, async (before, x) => { await before; await SaveAsync(x); });")]
    [InlineData("return numbers.HeadOrNone().Map(SaveAsync);")]
    [InlineData("return numbers.Parallel(4).Map(x => Task.FromResult(x).Result);")]
    [InlineData("numbers.Parallel(4).ForEach(x => SaveAsync(x).GetAwaiter().GetResult());")]
    [InlineData("await Parallel.ForEachAsync(numbers, async (x, _) => await SaveAsync(x));")]
    [InlineData("await numbers.AsAsyncStream().ForEachAsync(async x => await SaveAsync(x));")]
    [InlineData("list.ForEach(async x => await SaveAsync(x));")]
    public Task Is_silent(string code) => Sample.IsSilent(code);

    [Theory]
    [InlineData(
        "numbers.Take(2).ForEach(async x => await SaveAsync(x));",
        "await numbers.Take(2).AsAsyncStream().ForEachAsync(async x => await SaveAsync(x));")]
    [InlineData("numbers.ForEach(x => SaveAsync(x));", "await numbers.AsAsyncStream().ForEachAsync(x => SaveAsync(x));")]
    [InlineData("void NotAsync() => numbers.ForEach(x => SaveAsync(x));")]
    [InlineData("numbers.ForEach(Fire);")]
    [InlineData("numbers.Parallel(4).ForEach(x => SaveAsync(x));")]
    public Task Offers_these_fixes(string code, params string[] fixes) => Sample.IsFixedTo(code, fixes);
}
