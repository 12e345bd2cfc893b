package layered

import (
	"container/heap"
	"math"
)

// solver places points on a line. Some must keep their distance, and others pull at each other with a
// constant force, so that edges come out straight where they can. That is a linear programme whose dual is
// a flow of least cost, which is found by successive shortest paths.
//
// It counts in whole units, so that ties are exact and every machine finds the same answer.
type solver struct {
	x    []int64
	arcs []arc
	at   [][]int // the arcs at each point
}

// arc has a slack of x[to] - x[from] - length.
type arc struct {
	from, to       int
	length         int64
	weight         int64 // the cost of each unit of slack
	flow, capacity int64
	spring         bool // where the cost leaves a choice, its slack is kept small
}

const (
	unitsPerPoint = 32
	unbounded     = math.MaxInt64 / 4
)

func (s *solver) point() int {
	s.x, s.at = append(s.x, 0), append(s.at, nil)
	return len(s.x) - 1
}

func (s *solver) position(point int) float64 { return float64(s.x[point]) / unitsPerPoint }

func (s *solver) add(a arc) {
	s.at[a.from], s.at[a.to] = append(s.at[a.from], len(s.arcs)), append(s.at[a.to], len(s.arcs))
	s.arcs = append(s.arcs, a)
}

// apart keeps right at least a distance beyond left, and pulls them together with a weight.
// These demands must form no cycle.
func (s *solver) apart(left, right int, distance float64, weight int64) {
	length := int64(math.Ceil(distance * unitsPerPoint))
	s.add(arc{from: left, to: right, length: length, weight: weight, capacity: unbounded})
}

// align pulls two points to the same place. With no weight, it only settles ties.
func (s *solver) align(p, q int, weight int64) {
	s.add(arc{from: p, to: q, weight: weight, capacity: 2 * weight, spring: true})
}

func (s *solver) slack(a *arc) int64 { return s.x[a.to] - s.x[a.from] - a.length }

func (s *solver) solve() {
	s.pack()
	force := make([]int64, len(s.x)) // to the right
	for i := range s.arcs {
		a := &s.arcs[i]
		if slack := s.slack(a); slack < 0 {
			a.flow = a.capacity
		} else if slack == 0 && a.spring {
			a.flow = a.weight
		}
		force[a.from] += a.weight - a.flow
		force[a.to] -= a.weight - a.flow
	}
	// Every step keeps the distances, so stopping early costs only straightness.
	const mostSteps = 3_000_000
	search := search{solver: s, force: force, reached: make([]reach, len(s.x))}
	for point := range s.x {
		for force[point] > 0 && search.steps < mostSteps {
			search.relieve(point)
		}
	}
	s.balance()
}

// pack puts each point as far left as it may go.
func (s *solver) pack() {
	waiting := make([]int, len(s.x))
	for _, a := range s.arcs {
		if !a.spring {
			waiting[a.to]++
		}
	}
	var ready []int
	for point, count := range waiting {
		if count == 0 {
			ready = append(ready, point)
		}
	}
	for i := 0; i < len(ready); i++ {
		for _, j := range s.at[ready[i]] {
			if a := &s.arcs[j]; !a.spring && a.from == ready[i] {
				s.x[a.to] = max(s.x[a.to], s.x[a.from]+a.length)
				if waiting[a.to]--; waiting[a.to] == 0 {
					ready = append(ready, a.to)
				}
			}
		}
	}
}

// search is Dijkstra's algorithm over the arcs that can take more flow.
type search struct {
	*solver
	force   []int64
	reached []reach
	round   int
	steps   int
	queue   queue
	settled []int
}

type reach struct {
	round    int
	distance int64
	by       int // the arc
}

// relieve moves a point to the right, with all that it pushes or drags, until it meets a force to the
// left, and lets the two cancel.
func (s *search) relieve(start int) {
	end := s.nearestOpponent(start)
	if end == None {
		s.force[start] = 0
		return
	}
	for _, point := range s.settled {
		s.x[point] += s.reached[end].distance - s.reached[point].distance
	}
	amount := min(s.force[start], -s.force[end])
	for point := end; point != start; {
		a := &s.arcs[s.reached[point].by]
		point = a.from + a.to - point
		amount = min(amount, a.room(point))
	}
	for point := end; point != start; {
		a := &s.arcs[s.reached[point].by]
		if point = a.from + a.to - point; point == a.from {
			a.flow += amount
		} else {
			a.flow -= amount
		}
	}
	s.force[start] -= amount
	s.force[end] += amount
}

// room returns how much more can flow along an arc from one of its ends.
func (a *arc) room(from int) int64 {
	if from == a.from {
		return a.capacity - a.flow
	}
	return a.flow
}

func (s *search) nearestOpponent(start int) int {
	s.round++
	s.reached[start] = reach{round: s.round}
	s.queue, s.settled = append(s.queue[:0], visit{point: start}), s.settled[:0]
	for len(s.queue) > 0 {
		v := s.queue.take()
		if v.distance > s.reached[v.point].distance {
			continue
		}
		if s.force[v.point] < 0 {
			return v.point
		}
		s.settled = append(s.settled, v.point)
		for _, i := range s.at[v.point] {
			s.steps++
			a := &s.arcs[i]
			next, distance := a.from+a.to-v.point, v.distance+max(s.slack(a), -s.slack(a))
			if r := &s.reached[next]; a.room(v.point) > 0 && (r.round != s.round || distance < r.distance) {
				*r = reach{s.round, distance, i}
				s.queue = append(s.queue, visit{next, distance})
				heap.Fix(&s.queue, len(s.queue)-1)
			}
		}
	}
	return None
}

type visit struct {
	point    int
	distance int64
}

// queue is a heap of visits, the nearest first.
type queue []visit

func (q queue) Len() int           { return len(q) }
func (q queue) Less(i, j int) bool { return q[i].distance < q[j].distance }
func (q queue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(v any)        { *q = append(*q, v.(visit)) }

// Pop returns nothing, which saves an allocation: take has read the visit already.
func (q *queue) Pop() any {
	*q = (*q)[:len(*q)-1]
	return nil
}

func (q *queue) take() visit {
	first := (*q)[0]
	heap.Pop(q)
	return first
}
